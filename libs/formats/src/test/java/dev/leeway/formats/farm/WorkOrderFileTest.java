package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.SailingSamples.FARM;
import static dev.leeway.formats.farm.SailingSamples.at;
import static dev.leeway.formats.farm.SailingSamples.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.check.FileKind;
import dev.leeway.formats.internal.Preview;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.sailing.WorkOrder.Priority;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkOrderFileTest {
    private static final List<Technician> CREW = List.of(
            Technician.of("Berg, A", "harbour", List.of("blade-repair")), Technician.of("Ida", "harbour", List.of()));
    private static final String FULL = """
            id,asset,task,hours,technicians,skills,opened,earliest,due,priority,value,team
            WO1,t3,Repair,1:30,4,"HV x2, Blade repair",2026-06-01 14:30,2026-06-08,2026-06-09,High,5700,"ida; Berg, A"
            WO2,T012,service,90 min,,hv+rescue|hv,,2026-06-08T09:00Z,2026-06-09 12:00,,-5,"Berg, A"
            WO3,T001,service,,,,,,,,,
            """;

    private static Loaded<WorkOrderFile.Orders> read(String text) {
        return WorkOrderFile.read(file("orders.csv", text), ReadOptions.DEFAULT, FARM, CREW);
    }

    @Test
    void theFarmGivesSkillsAndEachVesselsResponseTime() {
        assertThat(FARM.tasks().getLast().skills()).containsExactly("hv", "hv", "rescue");
        assertThat(FARM.tasks()).extracting(Task::responseMinutes).containsExactly(null, 20.0);
        assertThat(FARM.vessels()).extracting(VesselType::responseMinutes).containsExactly(30.0, 45.0);
    }

    @Test
    void everyColumnIsReadOnTheFarmsClock() {
        Loaded<WorkOrderFile.Orders> loaded = read(FULL);

        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.value().open())
                .containsExactly(
                        new WorkOrder(
                                "WO1",
                                "T003",
                                "repair",
                                1.5,
                                4,
                                List.of("hv", "hv", "blade-repair"),
                                at("2026-06-01T14:30"),
                                at("2026-06-08T00:00"),
                                at("2026-06-09T23:59:59"),
                                Priority.HIGH,
                                5700.0,
                                List.of("Ida", "Berg, A")),
                        new WorkOrder(
                                "WO2",
                                "T012",
                                "service",
                                1.5,
                                null,
                                List.of("hv", "rescue", "hv"),
                                null,
                                at("2026-06-08T11:00"),
                                at("2026-06-09T12:00"),
                                Priority.NORMAL,
                                -5.0,
                                List.of("Berg, A")),
                        WorkOrder.of("WO3", "T001", "service"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportReadsBack(String ending) throws IOException {
        List<WorkOrder> orders =
                read(FULL.replace("hv+rescue|hv", "hv+hv|rescue")).value().open();
        Map<String, String> blocked = Map.of("WO2", "Its seal comes after TECO of WO1");
        Source export = SailingSamples.written(WorkOrderFile.table(orders, blocked, FARM), ending);

        assertThat(WorkOrderFile.read(export, ReadOptions.DEFAULT, FARM, CREW))
                .isEqualTo(new Loaded<>(new WorkOrderFile.Orders(orders, List.of(), blocked), List.of()));
        assertThat(FileKind.of(export, ReadOptions.DEFAULT)).isEqualTo(FileKind.WORK_ORDERS);
    }

    @Test
    void sapsListIsReadWithItsOrderTypesMapped() {
        Source list = file("iw39.csv", """
                Order;Order Type;Functional Location;Description;Priority;Bas. start date;Basic fin. date;System status
                4000101;PM01;NSF-WTG07-MDA10;Pitch fault;1-Very high;08.06.2026;09.06.2026;REL  PCNF PRT
                4000102;PM02;NSF-WTG08;Service;4;08.06.2026;19.06.2026;REL  MSPT
                4000103;PM09;NSF-GONE;Old;3;01.05.2026;02.05.2026;TECO CNF
                """);
        ReadOptions options = ReadOptions.builder()
                .task("PM01", "repair")
                .task("PM02", "service")
                .build();
        Loaded<WorkOrderFile.Orders> loaded = WorkOrderFile.read(list, options, FARM);

        assertThat(loaded.value().open())
                .extracting(order -> List.of(order.asset(), order.task(), order.priority()))
                .containsExactly(List.of("T007", "repair", Priority.URGENT), List.of("T008", "service", Priority.LOW));
        assertThat(loaded.value().open().getFirst().due()).isEqualTo(at("2026-06-09T23:59:59"));
        assertThat(loaded.value().closed()).containsExactly("4000103");
        assertThat(loaded.value().blocked()).containsOnlyKeys("4000102");
        assertThat(loaded.warnings())
                .anyMatch(warning -> warning.contains("line 4: 4000103 has the status 'TECO CNF'"));
        assertThat(FileKind.of(list, ReadOptions.DEFAULT)).isEqualTo(FileKind.WORK_ORDERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[%s]", "{\"count\": 2, \"member\": [%s]}"})
    void aJsonListIsRead(String form) {
        String records = """
                {"id": 7, "asset": "T001", "task": "service", "site": {"id": 1}},
                {"task": "repair", "id": "B", "asset": "T002", "hours": 1.125, "skills": ["hv", "hv"], "due": null}""";

        assertThat(read(form.replace("%s", records)).value().open())
                .containsExactly(
                        WorkOrder.of("7", "T001", "service"),
                        new WorkOrder(
                                "B",
                                "T002",
                                "repair",
                                1.125,
                                null,
                                List.of("hv", "hv"),
                                null,
                                null,
                                null,
                                Priority.NORMAL,
                                null,
                                List.of()));
        assertThatThrownBy(() -> read(form.replace("%s", records.replace("T002", "T020"))))
                .hasMessageContaining("orders.csv, entry 2, column 'asset'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 24, 30, 60})
    void aWorkbooksDurationIsItsHours(double hours) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("jobs");
            List<String> cells = List.of("id", "asset", "task", "hours", "A", "T001", "repair");
            IntStream.range(0, cells.size()).forEach(at -> sheet.value(at / 4, at % 4, cells.get(at)));
            sheet.value(1, 3, hours / 24);
            sheet.style(1, 3).format("[h]:mm").set();
        }

        assertThat(WorkOrderFile.read(Source.upload("jobs.xlsx", out.toByteArray()), ReadOptions.DEFAULT, FARM)
                        .value()
                        .open())
                .extracting(WorkOrder::hours)
                .containsExactly(hours);
    }

    @Test
    void aPreviewShowsHowHoursAndDatesWereRead() {
        Source list = file("orders.csv", "id,asset,task,hours,due\nA,T001,repair,1:30,19/06/2026\n");

        assertThat(Preview.of(List.of(list), FileKind.WORK_ORDERS, ReadOptions.DEFAULT)
                        .rows()
                        .getFirst()
                        .cells())
                .containsEntry("hours", "1.5")
                .containsEntry("due", "2026-06-19");
    }

    @Test
    void maximosDatesSettleEachOthersOrder() {
        WorkOrder order = read("""
                WONUM,ASSETNUM,JPNUM,STATUS,WOPRIORITY,ESTDUR,REPORTDATE,TARGCOMPDATE
                1001,WTG02,REPAIR,INPRG,2,2:15,5/28/2026 9:15 AM,6/9/2026 12:00 AM
                """).value().open().getFirst();

        assertThat(order)
                .isEqualTo(new WorkOrder(
                        "1001",
                        "T002",
                        "repair",
                        2.25,
                        null,
                        List.of(),
                        at("2026-05-28T09:15"),
                        null,
                        at("2026-06-09T23:59:59"),
                        Priority.HIGH,
                        null,
                        List.of()));
    }

    @ParameterizedTest
    @CsvSource({"Not completed,0", "partially done,0", "REL PCNF,0", "Completed,1", "CAN,1"})
    void onlyWhatIsOverIsClosed(String status, int closed) {
        assertThat(read("id,asset,task,status\nA,T001,repair," + status).value().closed())
                .hasSize(closed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            hours       | B,T13,repair,1          | 'T13' is not a turbine of the farm. The closest is
            hours       | B,T002,repiar,1         | The closest is 'repair'
            hours       | a,T002,repair,1         | 'a' is also on line 2
            hours       | B,T002,repair,0         | or close the work order
            hours (days)| B,T002,repair,2         | it counts days
            technicians | B,T002,repair,2.5       | '2.5' is not a whole number
            skills      | B,T002,repair,rescu     | 'rescu' is a skill of nobody on the crew list, and of no task of the farm. The closest is 'rescue'
            skills      | B,T002,repair,hv x0     | Give 1 to 100
            priority    | B,T002,repair,soon      | Write urgent, high, normal or low
            due         | B,T002,repair,06/07/2026| could be day-first or month-first
            """)
    void aMistakeIsNamedWithItsLine(String column, String row, String message) {
        assertThatThrownBy(() -> read("id,asset,task," + column + "\nA,T001,repair,\n" + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("orders.csv, line 3", message);
    }

    @Test
    void whatCannotBeHeededIsWarnedOf() {
        Source list = file(
                "orders.csv", "id,asset,task,skills,Permit to work,Description\nA,T001,repair,diver,pending,Seal\n");

        assertThat(WorkOrderFile.read(list, ReadOptions.DEFAULT, FARM, List.of())
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("there is no crew list, so skills are not checked"),
                        warning -> assertThat(warning).contains("column 'Permit to work' was not read"));
    }
}
