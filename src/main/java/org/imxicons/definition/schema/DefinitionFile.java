package org.imxicons.definition.schema;

import java.util.regex.Pattern;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * One parsed definition file.
 *
 * @param folder the name of the folder that holds it, which for icons is their family
 * @param name its name without the extension, which for icons and vocabularies is a version's key
 */
public record DefinitionFile(FileKind kind, String folder, String name, YamlNode root) {
    private static final Pattern VERSION_KEY = Pattern.compile("v[0-9][0-9.]*");

    /** The file at a path such as {@code signal/v500.yaml}; null where no kind of file has that name. */
    public static @Nullable DefinitionFile at(String path, YamlNode root) {
        String folder = path.contains("/") ? path.substring(0, path.indexOf('/')) : "other";
        String name = nameOf(path);
        if (VERSION_KEY.matcher(name).matches()) {
            return new DefinitionFile(
                    folder.equals("vocabulary") ? FileKind.VOCABULARY : FileKind.ICONS, folder, name, root);
        }
        for (FileKind kind : FileKind.values()) {
            if (!kind.isPerVersion() && kind.key().equals(name)) {
                return new DefinitionFile(kind, folder, name, root);
            }
        }
        return null;
    }

    /** The last step of a path, in lower case and without its extension. */
    public static String nameOf(String path) {
        return CaseFolding.text(path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.')));
    }

    public DefinitionFile with(YamlNode otherRoot) {
        return new DefinitionFile(kind, folder, name, otherRoot);
    }
}
