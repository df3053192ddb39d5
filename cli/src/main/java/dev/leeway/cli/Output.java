package dev.leeway.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.UncheckedIOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's two streams: results on standard output; warnings and progress on standard error. */
public final class Output {
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    public boolean wantsJson() {
        return json;
    }

    /** Prints a record or a map as one line of JSON. */
    public void json(Object value) {
        try {
            text(JSON.writeValueAsString(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void text(Object line) {
        command.commandLine().getOut().println(line);
    }

    public void warn(String warning) {
        note("warning: " + warning);
    }

    public void note(String line) {
        command.commandLine().getErr().println(line);
    }

    public ProgressBar progress(String label) {
        return new ProgressBar(label, command.commandLine().getErr());
    }
}
