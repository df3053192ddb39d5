package dev.leeway.cli;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.cuda.Devices;
import dev.leeway.simulation.selftest.SelfTest;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds a backend to the reference kernels. */
@Command(
        name = "selftest",
        description = "Checks that a backend gives the reference results on this machine. Exits 1 if it does not.")
final class SelfTestCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Mixin
    private BackendOption option;

    @Option(names = "--seed", description = "Chooses the random items and farms (default 1).")
    private long seed = 1;

    record Report(String backend, List<String> devices, boolean passed, List<SelfTest.Check> checks) {}

    @Override
    public Integer call() {
        Backend backend = option.resolve();
        List<String> devices = backend == Backend.CUDA ? Devices.shared().names() : List.of();
        var test = new SelfTest(backend, seed);
        List<SelfTest.Check> checks = List.of(test.stockPaths(), test.seasons());
        var report = new Report(
                backend.name().toLowerCase(Locale.ROOT),
                devices,
                checks.stream().allMatch(SelfTest.Check::passed),
                checks);
        if (output.wantsJson()) {
            output.json(report);
        } else {
            print(report);
        }
        return report.passed() ? 0 : 1;
    }

    private void print(Report report) {
        output.text("Backend: " + report.backend()
                + (report.devices().isEmpty() ? "" : ", on " + String.join(", ", report.devices())));
        var table = new TextTable("Workload", "Batches", "Different", "Fell back");
        List<SelfTest.Check> compared =
                report.checks().stream().filter(check -> check.batches() > 0).toList();
        compared.forEach(check -> table.row(check.workload(), check.batches(), check.different(), check.fellBack()));
        if (!compared.isEmpty()) {
            output.text(table);
            output.text(
                    report.passed()
                            ? "Passed: every result has the same bits as the reference."
                            : "Failed. Do not use this backend here; --backend scalar runs the reference.");
        }
        report.checks().stream()
                .filter(check -> check.batches() == 0)
                .forEach(check -> output.text("Not checked: " + check.workload() + ", for which " + report.backend()
                        + " runs the reference itself."));
    }
}
