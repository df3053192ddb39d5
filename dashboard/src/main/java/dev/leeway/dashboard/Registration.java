package dev.leeway.dashboard;

import dev.leeway.events.Payload;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestResponse;

/** The sites that a request registered or changed, and the warnings from reading its files and from the services. */
public record Registration(List<String> sites, boolean applied, List<String> warnings) {

    static RestResponse<Registration> of(
            List<? extends Payload> events, RestResponse<Intake.Receipt> receipt, List<String> warnings) {
        var body = new Registration(
                events.stream().map(Payload::site).toList(),
                receipt.getEntity().applied(),
                Stream.concat(warnings.stream(), receipt.getEntity().warnings().stream())
                        .toList());
        return RestResponse.status(receipt.getStatusInfo(), body);
    }
}
