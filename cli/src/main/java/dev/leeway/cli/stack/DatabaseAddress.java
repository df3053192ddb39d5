package dev.leeway.cli.stack;

import dev.leeway.core.BadInputException;
import java.net.URI;
import java.net.URISyntaxException;

/** A PostgreSQL database, with the credentials apart from the URL so that the URL can be logged. */
public record DatabaseAddress(String url, String user, String password) {

    static DatabaseAddress parse(String given) {
        try {
            URI uri = new URI(given.replaceFirst("^jdbc:", "").replaceFirst("^postgres:", "postgresql:"));
            if ("postgresql".equals(uri.getScheme())
                    && uri.getUserInfo() != null
                    && uri.getPath().length() > 1) {
                String[] login = uri.getUserInfo().split(":", 2);
                String url = uri.toString().replace(uri.getRawUserInfo() + "@", "");
                return new DatabaseAddress(url, login[0], login.length > 1 ? login[1] : "");
            }
        } catch (URISyntaxException e) {
            throw refusal();
        }
        throw refusal();
    }

    /** As PGSERVICEFILE takes it. */
    String serviceFile() {
        URI uri = URI.create(url);
        return "[leeway]\nhost=" + uri.getHost() + "\nport=" + (uri.getPort() < 0 ? 5432 : uri.getPort()) + "\ndbname="
                + uri.getPath().substring(1) + "\nuser=" + user + "\npassword=" + password + "\n"
                + (uri.getQuery() == null ? "" : uri.getQuery().replace('&', '\n') + "\n");
    }

    // The value is left out because it may hold a password.
    private static BadInputException refusal() {
        return new BadInputException(
                "--database", "this is no database address", "Write postgresql://USER:PASSWORD@HOST:PORT/DATABASE");
    }

    @Override
    public String toString() {
        return url;
    }
}
