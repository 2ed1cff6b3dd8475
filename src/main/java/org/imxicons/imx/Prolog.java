package org.imxicons.imx;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks at what precedes the root element, where the parser is needlessly strict or fails untidily. */
final class Prolog {
    static final String HAS_DOCTYPE = "has a DOCTYPE, which IMX does not use; remove it";

    private static final Pattern LATE_DECLARATION = Pattern.compile("(\\s+)(<\\?xml\\s[ -=?-~]*\\?>)");
    private static final Pattern COMMENT_OR_INSTRUCTION =
            Pattern.compile("\\s+|<!--.*?-->|<\\?.*?\\?>", Pattern.DOTALL);

    private Prolog() {}

    /** Checks the first bytes of a file, and moves white space before its XML declaration to behind it. */
    static void prepare(ByteBuffer bytes, Charset charset) throws IOException {
        String head = charset.decode(bytes.duplicate()).toString();
        if (!head.isBlank() && !head.stripLeading().startsWith("<")) {
            throw new IOException("is not XML");
        }
        Matcher late = LATE_DECLARATION.matcher(head);
        if (late.lookingAt() && charset.canEncode()) {
            bytes.put(bytes.position(), (late.group(2) + late.group(1)).getBytes(charset));
        }
        Matcher skipped = COMMENT_OR_INSTRUCTION.matcher(head);
        while (skipped.lookingAt()) {
            skipped.region(skipped.end(), head.length());
        }
        // The JDK prints a stack trace for some broken ones, even when told to skip them.
        if (head.startsWith("<!DOCTYPE", skipped.regionStart())) {
            throw new IOException(HAS_DOCTYPE);
        }
    }
}
