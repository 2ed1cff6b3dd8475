package org.imxicons.definition;

import org.imxicons.definition.yaml.YamlNode;

/**
 * One parsed definition file.
 *
 * @param folder the name of the folder that holds it, which for icons is their family
 * @param name its name without the extension, which for icons and vocabularies is a version's key
 */
record DefinitionFile(FileKind kind, String folder, String name, YamlNode root) {}
