package org.imxicons.imx.warning;

import java.util.Locale;

/** The kinds of flaw that get a warning, each with its wording. {@link Warning#cause()} fills in every {@code %s}. */
public enum WarningKind {
    // About a file.
    FILE_MISSING("the manifest names %s, which is not there"),
    FILES_OVERLAP("read together with %s, because the manifest names both; objects that are in both appear twice"),
    FILE_NOT_LISTED("not read, because the manifest names %s instead"),
    FILE_NOT_CORE("not read, because the manifest names %s as its coreFileName"),
    FILE_PASSED_OVER("not read, because %s"),
    MIXED_VERSIONS("is IMX %s, but the design is %s"),
    UNDECLARED_VERSION("IMX %s is not a declared version; using the icons of %s"),
    NOT_UTF_8("has bytes that are not UTF-8; they are read as Windows-1252"),
    NOT_RD_NEW("srsName '%s' is not RD New (EPSG:28992); its coordinates are taken as RD metres, unconverted"),
    DESIGN_OUTSIDE_BOUNDS("%s outside the Netherlands, such as at %s; the coordinates are taken as RD metres"),
    MORE_OUTSIDE_BOUNDS("%s outside the Netherlands"),
    UNREAD_ELEMENTS("has elements with data that are not read: %s"),
    EMPTY_SITUATION("its %s has no objects, so it removes all that came before it"),
    NOTHING_TO_DRAW("has nothing to draw: no object in it has a point, a line or an area"),

    // About one object, or about several with one cause.
    UNREADABLE_AZIMUTH("azimuth '%s' is not a number"),
    AZIMUTH_COMMA("azimuth '%s' has a decimal comma, and is read as %s"),
    UNREADABLE_POINT("coordinates '%s' are not x,y or x,y,z"),
    UNREADABLE_LINE("coordinates '%s' are not a line of x,y or x,y,z points"),
    UNREADABLE_RING("coordinates '%s' are not a ring of x,y or x,y,z points"),
    UNREADABLE_VALUE("%s"),
    DECIMAL_COMMA("%s%s"),
    EMPTY_SHAPE("its %s has no coordinates"),
    EMPTY_AZIMUTH("its azimuth is empty"),
    UNREADABLE_HEIGHT("coordinates '%s' have a height that is not a number"),
    UNREADABLE_ARC("'%s' is not an arc or a circle, which takes three points, or a centre and a radius"),
    UNSUPPORTED_GEOMETRY("its geometry holds %s, which cannot be drawn"),
    GAP_IN_CURVE("the segment '%s' does not start where the one before it ends; a straight line joins them"),
    OUTSIDE_BOUNDS("it lies outside the Netherlands, at %s"),
    STRAY_CORNER("%s outside the Netherlands and left out, at %s"),
    NO_PUIC("has no puic, so it is not read as an object"),
    EMPTY_PUIC("its puic is empty, so nothing can refer to it and a comparison cannot pair it"),
    MISSING_PASSAGE("%s names a passage that it does not have, so its side is not known"),
    MISSING_CONNECTION("rail connection %s is not in the design"),
    REPEATED_PUIC_COMPARED("repeats the puic '%s' of %s; all %s are compared, each with the most alike"),
    MORE_REPEATED_PUICS("repeats %s"),

    // About all objects of a situation that have the flaw.
    AZIMUTH_TURNED("azimuth %s; %s turned to face %s trains"),
    AZIMUTH_CONTRARY("the azimuth of %s contradicts the direction on the rail connection, and is kept"),
    EXTENSION_WITHOUT_OBJECT("there is no object for %s"),
    CONNECTION_WITHOUT_LINE("there is no line for %s"),
    REPEATED_PUIC("the puic of %s is that of an earlier one, to which references lead"),
    FAR_FROM_CONNECTION("the direction of %s comes from a rail connection more than 100 m away"),
    CROWDED_JUNCTION("no way is worked out through %s"),
    NOT_PLACED("there is no place for %s"),
    DOUBTFUL_PLACE("the place that was worked out for %s may be wrong");

    private final String wording;

    WarningKind(String wording) {
        this.wording = wording;
    }

    /** Whether the objects of one warning share a single cause, which is mended once. */
    public boolean hasOneCause() {
        return this == MISSING_CONNECTION || this == AZIMUTH_TURNED;
    }

    String worded(Object... values) {
        return String.format(Locale.ROOT, wording, values);
    }
}
