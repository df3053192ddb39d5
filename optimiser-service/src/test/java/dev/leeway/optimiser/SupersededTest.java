package dev.leeway.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SupersededTest {
    private final Superseded superseded = new Superseded();
    private final List<String> done = new ArrayList<>();

    private Runnable request(String farm, int number) {
        return superseded.unless(farm, () -> done.add(farm + number));
    }

    @Test
    void ofTheRequestsThatWaitOnlyEachFarmsNewestIsAnswered() {
        List.of(request("north", 1), request("south", 1), request("north", 2)).forEach(Runnable::run);
        request("north", 3).run();

        assertThat(done).containsExactly("south1", "north2", "north3");
    }
}
