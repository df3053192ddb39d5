package dev.leeway.formats.farm;

import static dev.leeway.formats.Samples.assertRefused;
import static dev.leeway.formats.Samples.assertWarned;
import static dev.leeway.formats.Samples.file;
import static dev.leeway.formats.Samples.real;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.check.FileKind;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.internal.life.Grid;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutFileTest {
    private static final String HEADER = "id,type,latitude,longitude,upstream";
    private static final String WOMBAT = "id,substation_id,name,type,longitude,latitude,string,order";

    private static Loaded<List<Asset>> read(String... lines) {
        return LayoutFile.read(file(lines), ReadOptions.DEFAULT);
    }

    private static List<String> links(List<Asset> assets) {
        return assets.stream().map(each -> each.id() + ">" + each.upstream()).toList();
    }

    @Test
    void readsEveryColumnOfAWorkbook(@TempDir Path folder) {
        Path book = folder.resolve("layout.xlsx");
        TableWriter.write(
                book,
                List.of("Asset", "Type", "Lat", "Lon", "Upstream", "Commissioning date", "Model"),
                List.of(
                        List.of("OSS", "Substation", 54.125, 358.5, "", 2018, ""),
                        List.of("A1", "WTG", 54.135, -1.5, "OSS", "2019-05-31", "big")));

        var read = LayoutFile.read(Source.of(book), ReadOptions.DEFAULT);

        assertThat(read.value())
                .containsExactly(
                        new Asset(
                                "OSS",
                                Asset.Type.SUBSTATION,
                                new Position(54.125, -1.5),
                                null,
                                LocalDate.of(2018, 1, 1),
                                null),
                        new Asset(
                                "A1",
                                Asset.Type.TURBINE,
                                new Position(54.135, -1.5),
                                "OSS",
                                LocalDate.of(2019, 5, 31),
                                "big"));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void wombatsStringsRunOutwardsFromEachSubstation() {
        var read = read(
                WOMBAT,
                "B,S1,b,turbine,0,0,0.0,10.0",
                "A,S1,a,turbine,0,0,0,2",
                "C,S1,c,turbine,0,0,1,0",
                "D,S2,d,turbine,0,0,0,0",
                "S1,S2,s,substation,0,0,9,0",
                "S2,S2,s,substation,0,0,,",
                "H2,S2,h,electrolyzer,0,0,,");

        assertThat(links(read.value())).containsExactly("B>A", "A>S1", "C>S1", "D>S2", "S1>S2", "S2>null");
        assertThat(read.value()).allMatch(each -> each.position() == null);
        assertThat(read.warnings()).singleElement().asString().contains("line 8", "H2 was left out");
    }

    @Test
    void wombatsDistancesOnAGridAreNoPositions() {
        var read = read(WOMBAT, "S,S,s,substation,0,4320,,", "A,S,a,turbine,2160,7560,0,0");

        assertThat(read.value()).hasSize(2).allMatch(each -> each.position() == null);
        assertWarned(read.warnings(), "are not degrees", "without positions");
    }

    @Test
    void dudgeonHasTwelveStringsOnOneSubstation() {
        Source source = real("formats/dudgeon_array.csv");
        var report = FileKind.of(source, ReadOptions.DEFAULT).check(source, ReadOptions.DEFAULT);

        assertThat(report.kind()).isEqualTo("layout");
        assertThat(report.figures()).containsEntry("turbines", 67).containsEntry("strings", 12L);
        assertThat(report.warnings()).isEmpty();
        assertThat(links(LayoutFile.read(source, ReadOptions.DEFAULT).value()))
                .contains("DAE_A1>DOW_OSS", "DAC_A3>DAD_A2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A1,turbine,54,2,OSS          | 'A1' has a row already (file.csv, line 3)
            A2,turbine,54,2,A11          | 'A11', which has no row. The closest is 'A1'
            A2,turbine,54,2,A2           | A2 is its own 'upstream'
            A2,turbine,54,2,             | turbine A2 has no 'upstream'
            S2,substation,54,2,shore     | leave it empty for the one with the export cable
            S2,substation,54,2,A1        | substation S2 leads to the turbine A1
            A2,buoy,54,2,A1              | 'buoy' is not a type of asset
            A1-cable,turbine,54,2,A1     | is the name of the cable from A1
            A2,turbine,2,54,A1           | Swap its latitude and longitude
            A2,turbine,121.5,24,A1       | a latitude is at most 90
            A2,turbine,5984000,434000,A1 | not metres on a grid
            A2,turbine,54,,A1            | A2 has no longitude
            A2,turbine,54°N,2,A1         | '54°N' is not a number
            """)
    void aBadRowIsRefusedAtItsLine(String row, String words) {
        assertRefused(
                () -> read(HEADER, "OSS,substation,54,2,", "A1,turbine,54.01,2,OSS", row), "file.csv, line 4", words);
    }

    @Test
    void positionsAloneAreALayoutWithoutCables() {
        String yaml = SailingSamples.YAML.replace("turbines: 12", "layout: layout.csv");
        Source layout = SailingSamples.file(
                "layout.csv", "id,type,latitude,longitude,commissioned\nA1,turbine,54,2,2020\nA2,turbine,54,2.02,\n");
        Loaded<Farm> farm = FarmFile.read(SailingSamples.file("farm.yaml", yaml), layout, ReadOptions.DEFAULT);

        assertThat(farm.value().assets()).containsExactly("A1", "A2");
        assertThat(new Grid(farm.value()).weight).containsExactly(1, 1);
        assertThat(FileKind.of(layout, ReadOptions.DEFAULT)).isEqualTo(FileKind.LAYOUT);
        assertRefused(
                () -> FarmFile.read(
                        SailingSamples.file("farm.yaml", yaml.replace("perYear: 12,", "perYear: 12, asset: cable,")),
                        layout,
                        ReadOptions.DEFAULT),
                "cable",
                "the farm has none");
    }

    @Test
    void soIsOneOfWombats() {
        String hub = "S,S,s,substation,0,0,,";

        assertRefused(
                () -> read(WOMBAT, hub, "A,S,a,turbine,0,0,0,1", "B,S,b,turbine,0,0,0,1"),
                "line 4",
                "both have the order 1");
        assertRefused(() -> read(WOMBAT, hub, "A,S9,a,turbine,0,0,0,0"), "line 3", "'S9' of A has no row");
    }

    @Test
    void warnsOfWhatHasNoEffect() {
        var read = read(
                HEADER + ",comissioned",
                "OSS,substation,54,2,,",
                "S2,substation,0,0,OSS,",
                "A1,turbine,54.01,2,OSS,2019");

        assertWarned(read.warnings(), "not read: 'comissioned'");
        assertWarned(read.warnings(), "line 3", "nothing is connected to substation S2");
        assertWarned(read.warnings(), "line 3", "S2 has no position");
    }
}
