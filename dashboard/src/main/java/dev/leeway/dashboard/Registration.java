package dev.leeway.dashboard;

import dev.leeway.events.Payload;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;

/** The sites that a request registered or changed, and the warnings from reading its files. */
public record Registration(List<String> sites, boolean applied, List<String> warnings) {

    static RestResponse<Registration> of(
            List<? extends Payload> events, RestResponse<Intake.Receipt> receipt, List<String> warnings) {
        var body = new Registration(
                events.stream().map(Payload::site).toList(), receipt.getEntity().applied(), warnings);
        return RestResponse.status(receipt.getStatusInfo(), body);
    }
}
