/** Gives every object in IMX, the Dutch railway's exchange format, its symbol. */
module org.imxicons {
    exports org.imxicons;
    exports org.imxicons.error;
    exports org.imxicons.imx;
    exports org.imxicons.svg;

    requires transitive java.desktop;
    requires transitive org.jspecify;
    requires com.github.weisj.jsvg;
    requires com.networknt.schema;
    requires java.logging;
    requires org.jsoup;
    requires org.snakeyaml.engine;
    requires tools.jackson.databind;

    // Optional: PDF export, and what only the command line uses.
    requires static info.picocli;
    requires static org.apache.fontbox;
    requires static org.apache.pdfbox;
    requires static org.apache.pdfbox.io;
    requires static org.eclipse.jetty.server;
    requires static org.locationtech.jts;
    requires static proj4j;
}
