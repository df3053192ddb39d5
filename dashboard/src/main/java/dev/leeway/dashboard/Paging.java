package dev.leeway.dashboard;

import dev.leeway.events.Amounts;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;

/** Which part of a list is wanted. */
public class Paging {
    static final int MOST = 1000;

    @QueryParam("offset")
    @DefaultValue("0")
    int offset;

    @QueryParam("limit")
    @DefaultValue("100")
    int limit;

    private int most = MOST;

    static Paging of(int offset, int limit) {
        var paging = new Paging();
        paging.offset = offset;
        paging.limit = limit;
        return paging;
    }

    /** For an export, which reads more at a time than a caller may ask for. */
    static Paging large(int offset, int limit) {
        Paging paging = of(offset, limit);
        paging.most = limit;
        return paging;
    }

    void check() {
        Amounts.require("offset", offset, 0, Integer.MAX_VALUE);
        Amounts.require("limit", limit, 1, most);
    }

    String query() {
        check();
        return "offset=" + offset + "&limit=" + limit;
    }

    <T> Page<T> cut(List<T> all) {
        check();
        return new Page<>(
                (long) all.size(),
                offset,
                limit,
                all.stream().skip(offset).limit(limit).toList());
    }
}
