package dev.leeway.simulation.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhiloxTest {

    /** The philox4x32-10 rows of kat_vectors in the authors' Random123 library: counter, key, result. */
    @ParameterizedTest
    @CsvSource({
        "00000000 00000000 00000000 00000000, 00000000 00000000, 6627e8d5 e169c58d bc57ac4c 9b00dbd8",
        "ffffffff ffffffff ffffffff ffffffff, ffffffff ffffffff, 408f276d 41c83b0e a20bc7c6 6d5451fd",
        "243f6a88 85a308d3 13198a2e 03707344, a4093822 299f31d0, d16cfe09 94fdcceb 5001e420 24126ea1"
    })
    void givesThePublishedVectors(String counter, String key, String expected) {
        int[] words = new int[Philox.WORDS];
        Philox.fill(pair(words(key), 0), pair(words(counter), 2), pair(words(counter), 0), words);
        assertThat(words).isEqualTo(words(expected));
    }

    @Test
    void aStreamReadsItsBlocksInOrder() {
        var stream = new PhiloxStream(7, -3);
        int[] words = new int[Philox.WORDS];
        for (int block = 0; block < 3; block++) {
            Philox.fill(7, -3, block, words);
            assertThat(stream.ints(Philox.WORDS).toArray()).isEqualTo(words);
        }
    }

    @Test
    void aLongIsTwoWordsHighHalfFirst() {
        assertThat(new PhiloxStream(0, 0).nextLong()).isEqualTo(0x6627e8d5_e169c58dL);
    }

    @Test
    void drawsHaveTheMeansOfTheirLaws() {
        var stream = new PhiloxStream(1, 2);
        assertThat(mean(DoubleStream.generate(stream::nextDouble))).isCloseTo(0.5, within(0.004));
        assertThat(mean(DoubleStream.generate(stream::nextExponential))).isCloseTo(1, within(0.013));
    }

    private static double mean(DoubleStream draws) {
        return draws.limit(100_000).average().orElseThrow();
    }

    private static int[] words(String hex) {
        return Arrays.stream(hex.split(" ")).mapToInt(HexFormat::fromHexDigits).toArray();
    }

    private static long pair(int[] words, int low) {
        return (long) words[low + 1] << 32 | Integer.toUnsignedLong(words[low]);
    }
}
