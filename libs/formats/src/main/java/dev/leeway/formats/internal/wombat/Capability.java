package dev.leeway.formats.internal.wombat;

import java.util.Set;
import java.util.stream.Collectors;

/** WOMBAT's classes of equipment, by which a job finds its vessels. */
enum Capability {
    CTV,
    SCN,
    MCN,
    LCN,
    CAB,
    RMT,
    DRN,
    DSV,
    TOW,
    AHV,
    VSG,
    OFS;

    static Set<Capability> of(Section section, String key) {
        section.get(key);
        return section.all(key).stream()
                .map(value -> value.choice(Capability.class))
                .collect(Collectors.toUnmodifiableSet());
    }
}
