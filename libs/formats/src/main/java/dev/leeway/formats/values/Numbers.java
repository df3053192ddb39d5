package dev.leeway.formats.values;

import dev.leeway.formats.ReadOptions.DecimalMark;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number under a given decimal mark. Comparing the two readings shows whether a spelling is ambiguous. */
public final class Numbers {
    private static final int LONGEST = 64;
    private static final int MOST_PLAIN_DIGITS = 15;
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern NOT_NUMERIC = Pattern.compile("[^0-9eE.+-]");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\uff01-\uff5e]+");
    private static final Pattern CURRENCY = Pattern.compile("(?<=^-?)\\p{Sc} ?| ?\\p{Sc}$");

    private Numbers() {}

    private static Pattern spelling(String decimal, String group) {
        String grouped = "[1-9]\\d{0,2}(?:[" + group + " '’_\u202f\u2009]\\d{3})+";
        String lakhs = "[1-9]\\d?(?:" + group + "\\d{2})+" + group + "\\d{3}";
        String whole = "(?:\\d+|" + grouped + "|" + lakhs + ")";
        return Pattern.compile("[+-]?(?:" + whole + "(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][+-]?\\d+)?");
    }

    /** The value, or NaN if the text is not a finite number with this decimal mark. */
    public static double parse(String text, DecimalMark mark) {
        double plain = plain(text, mark == DecimalMark.POINT ? '.' : ',');
        if (!Double.isNaN(plain) || text.isEmpty() || text.length() > LONGEST) {
            return plain;
        }
        String signed = withLeadingSign(text);
        if (!(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(signed)
                .matches()) {
            return Double.NaN;
        }
        String pointed =
                mark == DecimalMark.POINT ? signed : signed.replace(".", "").replace(',', '.');
        double value = Double.parseDouble(NOT_NUMERIC.matcher(pointed).replaceAll(""));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, DecimalMark.POINT)) || !Double.isNaN(parse(text, DecimalMark.COMMA));
    }

    /** Whether both marks give a number and the two differ, as for "1,234". */
    public static boolean isAmbiguous(String text) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (mark < 1 || text.length() - mark < 4) {
            return false;
        }
        return Math.abs(parse(text, DecimalMark.POINT) - parse(text, DecimalMark.COMMA)) > 0;
    }

    /** The value of a spelling that is not ambiguous, or NaN. */
    public static double parse(String text) {
        boolean commaLast = text.lastIndexOf(',') > text.lastIndexOf('.');
        double likelier = parse(text, commaLast ? DecimalMark.COMMA : DecimalMark.POINT);
        return Double.isNaN(likelier) ? parse(text, commaLast ? DecimalMark.POINT : DecimalMark.COMMA) : likelier;
    }

    /** Nearly every cell is digits with at most one mark. Both terms of the division are exact, so it rounds right. */
    private static double plain(String text, char mark) {
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < MOST_PLAIN_DIGITS) {
                digits = digits * 10 + (c - '0');
                scale *= 10;
                count++;
            } else if (c == mark && scale == 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : digits / (double) Math.max(scale, 1);
    }

    /** Accounting programs write a negative as (3) or 3-, and spreadsheets force text with an apostrophe. */
    private static String withLeadingSign(String text) {
        String bare = FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        if (bare.startsWith("'")) {
            bare = bare.substring(1);
        }
        if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = "-" + bare.substring(1, bare.length() - 1);
        } else if (bare.endsWith("-")) {
            bare = "-" + bare.substring(0, bare.length() - 1);
        }
        return CURRENCY.matcher(bare).replaceFirst("");
    }
}
