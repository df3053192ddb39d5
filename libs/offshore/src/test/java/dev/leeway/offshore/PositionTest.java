package dev.leeway.offshore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
    /** The last is Los Angeles to New York, 0.623585 radians in Williams's Aviation Formulary. */
    @ParameterizedTest
    @CsvSource({
        "54,3,54,3,0",
        "53,2,54,2,1",
        "0,179.5,0,-179.5,1",
        "90,0,0,77,90",
        "45,0,45,90,60",
        "10,20,-10,-160,180",
        "33.95,-118.4,40.633333,-73.783333,35.72879"
    })
    void aDistanceIsAnArcOfAGreatCircle(double north, double east, double toNorth, double toEast, double degrees) {
        assertThat(new Position(north, east).kmTo(new Position(toNorth, toEast)))
                .isCloseTo(6371 * Math.toRadians(degrees), within(0.01));
    }

    @Test
    void aFarmOnTheDateLineHasItsCentreThere() {
        Position centre = Farm.centre(List.of(
                        new Asset("W", Asset.Type.SUBSTATION, new Position(-17, 179.9), null, null, null),
                        new Asset("E", Asset.Type.SUBSTATION, new Position(-17.2, -179.7), null, null, null)))
                .orElseThrow();
        assertThat(centre.kmTo(new Position(-17.1, -179.9))).isLessThan(0.1);
    }
}
