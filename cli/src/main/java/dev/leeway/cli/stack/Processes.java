package dev.leeway.cli.stack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Starts members as processes that outlive the command, and finds them again through their pid files. */
record Processes(Home home) {
    private static final Duration GRACE = Duration.ofSeconds(20);
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    Process start(Member member, Settings settings) throws IOException, InterruptedException {
        home.privateFolder("logs");
        home.privateFolder("run");
        ProcessBuilder builder = member.prepare(settings);
        // In a session of its own, Ctrl-C does not reach it before the services that depend on it have stopped.
        if (Files.isExecutable(SETSID)) {
            builder.command().addFirst(SETSID.toString());
        }
        Process process = builder.directory(home.root().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(home.log(member.name()).toFile()))
                .start();
        Files.writeString(home.pidFile(member.name()), Long.toString(process.pid()));
        return process;
    }

    Optional<ProcessHandle> find(Member member) {
        try {
            long pid =
                    Long.parseLong(Files.readString(home.pidFile(member.name())).strip());
            return ProcessHandle.of(pid).filter(process -> isOurs(process, member));
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Asks them all to stop, and kills those that have not within the grace time. */
    void stop(List<? extends Member> members) throws IOException, InterruptedException {
        for (Member member : members) {
            Optional<ProcessHandle> process = find(member);
            if (process.isPresent()) {
                member.askToStop(process.get());
            }
        }
        Instant deadline = Instant.now().plus(GRACE);
        for (Member member : members) {
            for (var process = find(member); process.isPresent(); process = find(member)) {
                if (Instant.now().isAfter(deadline)) {
                    process.get().descendants().forEach(ProcessHandle::destroyForcibly);
                    process.get().destroyForcibly();
                }
                Thread.sleep(50);
            }
            Files.deleteIfExists(home.pidFile(member.name()));
        }
    }

    /** A child is ours even while it has no command line, as in the instant when setsid hands over to it. */
    private static boolean isOurs(ProcessHandle process, Member member) {
        return process.parent().filter(ProcessHandle.current()::equals).isPresent()
                || process.info().commandLine().orElse("").contains(member.mark());
    }
}
