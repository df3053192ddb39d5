package dev.leeway.cli.fleet;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.farm.SailingPlanFile;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.sailing.SailingPlan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file that {@code fleet sail --out} writes. */
record SailFile(Path path, String ending) {

    static SailFile of(Path path) {
        String ending = path.toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        if (!List.of("xlsx", "csv", "json").contains(ending)) {
            throw new BadInputException(
                    "--out",
                    Words.quote(path.toString()) + " does not say its format",
                    "End it in .xlsx, .csv or .json");
        }
        return new SailFile(path, ending);
    }

    /** It may replace the plan that was kept, so all is made before the file is opened. */
    void write(SailingPlan plan, Farm farm, Map<String, @Nullable Object> json) {
        var bytes = new ByteArrayOutputStream();
        try {
            switch (ending) {
                case "xlsx" -> TableWriter.xlsx(bytes, SailingPlanFile.sheets(plan, farm));
                case "csv" -> {
                    TableWriter.Sheet table = SailingPlanFile.table(plan, farm);
                    TableWriter.csv(bytes, table.header(), table.rows());
                }
                default -> new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(bytes, json);
            }
            Files.write(path, bytes.toByteArray());
        } catch (IOException e) {
            throw new BadInputException(
                    path.toString(), "it cannot be written", "Check that its folder exists, is yours and has room");
        }
    }
}
