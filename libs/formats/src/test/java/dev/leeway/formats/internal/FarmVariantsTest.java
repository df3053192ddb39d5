package dev.leeway.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A variant must be the farm that the same edit of the file's text gives. */
class FarmVariantsTest {
    private static final String FILE = """
            name: skerry
            turbines: 10
            pricePerMwh: 80
            hubHeightM: 100
            powerCurve: [[3, 0], [12, 8000], [25, 8000]]
            fixedCosts: {insurance: 5000, seabed lease: 700}
            bases: [{id: port, distanceKm: 30, annualCost: 1, technicians: 12, berths: {ctv: 3, ctv.2: 1}}]
            vessels:
              - &boat {id: ctv, dayRate: 3000, speedKnots: 24, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}
              - {<<: *boat, id: ctv.2}
            tasks:
              - {id: reset, kind: corrective, perTurbineYear: 4, hours: 3, technicians: 2, cost: 100, penalty: 9}
              - {id: gearbox, kind: corrective, weibull: {shape: 2, scaleYears: 20}, hours: 5, technicians: 2, cost: 2000, penalty: 9, outputLoss: 50%}
              - {id: service, kind: preventive, every: 2 years, hours: 5, technicians: 2, cost: 1, penalty: 9}
            """;

    private static Source source(String text) {
        return Source.upload("farm.yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Farm read(String text) {
        return FarmFile.read(source(text), ReadOptions.DEFAULT).value();
    }

    private static FarmVariants.Variant variant(String asked) {
        Farm farm = read(FILE);
        return new FarmVariants(source(FILE), null, ReadOptions.DEFAULT, farm, Fleet.parse("port:ctv=2", farm), 0.02)
                .of(asked)
                .getFirst();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pricePerMwh=60                     | pricePerMwh: 80 | pricePerMwh: 60
            TASKS.gearbox.Cost=+20%            | cost: 2000      | cost: 2400
            tasks.gearbox.weibull.shape=x1.5   | shape: 2        | shape: 3
            tasks.reset.outputLoss=40%         | cost: 100,      | cost: 100, outputLoss: 0.4,
            tasks.gearbox.outputLoss=+20%      | Loss: 50%       | Loss: 60%
            tasks.gearbox.outputLoss=0.4       | Loss: 50%       | Loss: 40%
            tasks.service.every=3              | 2 years         | 3 years
            tasks.service.every=-50%           | 2 years         | 1 year
            turbines=+10%                      | turbines: 10    | turbines: 11
            fixedCosts.seabed lease=-100%      | lease: 700      | lease: 0
            vessels.ctv.2.dayRate=10           | id: ctv.2       | id: ctv.2, dayRate: 10
            tasks.*.penalty=x2                 | penalty: 9      | penalty: 18
            forecastError=15%                  | name: skerry    | 'name: skerry\\nforecastError: 0.15'
            """)
    void isTheFileWithThatNumberChanged(String asked, String before, String after) {
        assertThat(variant(asked).farm())
                .isEqualTo(read(FILE.replace(before, after.replace("\\n", "\n"))))
                .isNotEqualTo(read(FILE));
    }

    @Test
    void takesAFactorOnAllFailuresAVesselCountAndInflation() {
        assertThat(variant("failureRates=2").farm())
                .isEqualTo(read(FILE.replace("Year: 4", "Year: 8").replace("Years: 20", "Years: 10")));
        assertThat(variant("fleet.ctv=3").fleet().text()).isEqualTo("port:ctv=3");
        assertThat(variant("fleet.port:ctv.2=1").fleet().text()).isEqualTo("port:ctv=2,port:ctv.2=1");
        assertThat(variant("inflation=-1%").inflation()).isEqualTo(-0.01);
        assertThat(variant("pricePerMwh=1").inflation()).isEqualTo(0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tasks.gerbox.cost=1          | closest is 'gearbox'
            tasks.reset.outputLos=0.5    | closest is 'outputLoss'
            failureRate=2                | closest is 'failureRates'
            fixedCosts.insured=1         | closest is 'insurance'
            tasks.*.cots=1               | no entry
            tasks.reset=1                | not a number
            tasks.reset.cost=-5          | tasks.reset.cost=-5: -5 is out of range
            tasks.reset.cost=lots        | 'lots' is not a number
            tasks.reset.cost=1,000       | thousands
            tasks.reset.setupHours=+10%  | give a value and not a change
            fleet.ctv=4                  | does not fit the 3 berths
            fleet.ctv=1.5                | whole number
            fleet.sov=1                  | 'sov' is not one base and vessel type
            failureRates=0               | above 0
            pricePerMwh                  | KEY=A,B
            """)
    void refusesWithTheRemedy(String asked, String said) {
        assertThatThrownBy(() -> variant(asked))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--vary")
                .hasMessageContaining(said)
                .hasMessageNotContaining("line 1");
    }

    @Test
    void aVariantHasTheWarningsThatItsFileWouldHave() {
        assertThat(variant("pricePerMwh=60").warnings()).isEmpty();
        assertThat(variant("tasks.service.window=3").warnings())
                .singleElement()
                .asString()
                .startsWith("--vary tasks.service.window=3: ")
                .contains("days");
    }
}
