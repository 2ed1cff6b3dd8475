package org.imxicons.publish.gallery;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.overlay.Extraction;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.support.Resources;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Lists the checks of a library by severity, each as the last version that has it defines it. */
final class ChecksPage {
    private ChecksPage() {}

    static String html(Definitions definitions) {
        Map<String, Check> latest = new TreeMap<>();
        Map<String, Set<String>> versions = new HashMap<>();
        for (Version version : definitions.versions()) {
            for (Check check : definitions.checks(version, new Findings())) {
                latest.put(check.key(), check);
                versions.computeIfAbsent(check.key(), first -> new HashSet<>())
                        .add(version.number().text());
            }
        }
        Document page = Jsoup.parse(Resources.text(ChecksPage.class, "checks.html"));
        latest.forEach((key, check) -> {
            Element item = page.expectFirst("#" + check.severity()).appendElement("details");
            Element summary = item.appendElement("summary");
            summary.appendElement("strong").text(check.name().text());
            summary.appendElement("span").text(check.description());
            item.appendElement("p")
                    .text("IMX " + ChangesPage.runs(versions.getOrDefault(key, Set.of()), definitions.versionNumbers())
                            + ", at " + check.place());
            item.appendElement("pre").text(Extraction.yamlOf(check));
        });
        page.select("section:not(:has(details))").remove();
        page.outputSettings().prettyPrint(false);
        return page.outerHtml();
    }
}
