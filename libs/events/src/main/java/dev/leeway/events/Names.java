package dev.leeway.events;

import dev.leeway.core.BadInputException;
import dev.leeway.events.internal.BrokenText;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How timelines and sites are named, and keyed in Kafka. */
public final class Names {
    public static final String LIVE = "live";
    public static final String ITEMS = "items";
    public static final String FARMS = "farms";
    public static final String STUDIES = "studies";
    public static final String REPLAYS = "replays";
    public static final String SUPPLIERS = "suppliers";

    /** The site of each timeline that has the model which its items share. It is in no list. */
    public static final String SHOP = "models/shop";

    private static final int LONGEST = 200;
    private static final Pattern TIMELINE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,79}");

    private Names() {}

    /** An empty location stands for a business with only one. */
    public static String item(String location, String item) {
        return ITEMS + "/" + (location.isEmpty() ? "" : part("location", location) + "/") + part("item", item);
    }

    /** The site of a supplier's purchase orders for one location, or with an empty one for all that it serves together. */
    public static String supplier(String supplier, String location) {
        return SUPPLIERS + "/" + (location.isEmpty() ? "" : part("location", location) + "/")
                + part("supplier", supplier);
    }

    public static String farm(String farm) {
        return FARMS + "/" + part("farm", farm);
    }

    public static String study(String id) {
        return STUDIES + "/" + part("study", id);
    }

    /** The site that describes a replay, beside its items or farms. */
    public static String replay(String timeline) {
        return REPLAYS + "/" + part("timeline", timeline);
    }

    /** {@link #ITEMS}, {@link #FARMS}, {@link #SUPPLIERS}, {@link #STUDIES} or {@link #REPLAYS}. */
    public static String kind(String site) {
        return site.substring(0, Math.max(0, site.indexOf('/')));
    }

    /** A site as people call it, such as {@code croissant at market}. */
    public static String label(String site) {
        List<String> parts = List.of(site.substring(site.indexOf('/') + 1).split("/", -1));
        return unescaped(String.join(" at ", parts.reversed()));
    }

    /** What follows a site's kind, with its names as they were given: {@code market/croissant}. */
    public static String path(String site) {
        return unescaped(site.substring(site.indexOf('/') + 1));
    }

    private static String unescaped(String text) {
        return text.replace("%2F", "/").replace("%25", "%");
    }

    /** A person's name as {@code field} gave it; null if it gave none. */
    public static @Nullable String author(String field, @Nullable String name) {
        if (name == null || name.isBlank()) {
            return null;
        }
        requirePrintable(field, name, 2 * LONGEST);
        return name.strip();
    }

    public static String key(String timeline, String site) {
        if (!timeline.equals(LIVE) && !TIMELINE.matcher(timeline).matches()) {
            throw new BadInputException(
                    "timeline",
                    "'" + timeline + "' is no timeline",
                    "Give 'live', or up to 80 letters, digits and dashes");
        }
        requirePrintable("site", site, 4 * LONGEST);
        return timeline + "/" + site;
    }

    private static String part(String field, String name) {
        requirePrintable(field, name, LONGEST);
        return name.replace("%", "%25").replace("/", "%2F");
    }

    // A loop, because every event comes through here several times.
    private static boolean hasControls(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static void requirePrintable(String field, String name, int longest) {
        BrokenText.refuse(field, name);
        if (name.isBlank() || name.length() > longest || hasControls(name)) {
            throw new BadInputException(
                    field, BrokenText.quoted(name) + " is no name", "Give 1 to " + longest + " printable characters");
        }
    }
}
