package dev.leeway.messaging.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextsTest {
    @Test
    void aSearchMeetsANameWhateverItsCaseAndAccents() {
        Map.of(
                        "Éclair", List.of("éclair", "eclair", "ECLAIR", "e\u0301clair"),
                        "Straße", List.of("strasse", "STRAẞE"),
                        "Smørrebrød", List.of("smorrebrod", "SMØRREBRØD"),
                        "Пирожок", List.of("пирожок"),
                        "ΤΣΟΥΡΕΚΙΑΣ", List.of("τσουρέκιας"),
                        "İçli", List.of("icli"))
                .forEach((name, searches) ->
                        assertThat(searches).map(Texts::folded).containsOnly(Texts.folded(name)));
        assertThat(Texts.folded("bun")).isNotEqualTo(Texts.folded("ban"));
    }

    @Test
    void onlyWhatCannotBeStoredIsReplaced() {
        assertThat(Texts.storable("a\0b\ud83d \ud83e\udd50")).isEqualTo("a\uFFFDb\uFFFD \ud83e\udd50");
    }
}
