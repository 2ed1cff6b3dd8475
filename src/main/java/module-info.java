/** Gives every object in IMX, the Dutch railway's exchange format, its symbol. */
module org.imxicons {
    exports org.imxicons;
    exports org.imxicons.design;
    exports org.imxicons.design.schematic;
    exports org.imxicons.error;
    exports org.imxicons.imx;
    exports org.imxicons.publish;
    exports org.imxicons.svg;

    requires transitive java.desktop;
    requires transitive org.jspecify;
    requires com.github.weisj.jsvg;
    requires com.networknt.schema;
    requires java.logging;
    requires org.jsoup;
    requires org.slf4j;
    requires org.snakeyaml.engine;
    requires tools.jackson.databind;

    // Only for PDF export and for designs. What the command line needs is left out: its jar runs from the class path.
    requires static org.apache.pdfbox;
    requires static org.jgrapht.core;
    requires static org.locationtech.jts;
}
