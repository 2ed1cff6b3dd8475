import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiParameter;
import japicmp.output.OutputFilter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints each change that breaks a program which uses a release's exported packages. Arguments: the release's classes
 * as a jar, its dependencies as a jar, and the same two for today.
 */
public final class ApiBreaks {
    private ApiBreaks() {}

    public static void main(String[] args) {
        Path released = Path.of(args[0]);
        Path current = Path.of(args[2]);
        Set<String> exported = exports(released);
        Set<String> stillExported = exports(current);
        exported.stream()
                .filter(name -> !stillExported.contains(name))
                .forEach(name -> System.out.println(name + ": no longer exported"));

        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(args[1]));
        options.setNewClassPath(List.of(args[3]));
        exported.forEach(name -> options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true)));
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released.toFile(), "1"), new JApiCmpArchive(current.toFile(), "2"));
        if (types.isEmpty()) {
            throw new IllegalStateException(released + " exports no class");
        }
        Options visible = Options.newDefault();
        visible.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(visible).filter(types);
        types.forEach(type -> report(type, exported));
    }

    private static void report(JApiClass type, Set<String> exported) {
        String name = type.getFullyQualifiedName();
        report(name, type);
        // No program could name a superclass that was not exported.
        if (type.getSuperclass()
                .getOldSuperclass()
                .filter(parent -> parent.getName().startsWith("org.imxicons."))
                .map(parent -> exported.contains(parent.getPackageName()))
                .orElse(true)) {
            report(name, type.getSuperclass());
        }
        type.getInterfaces().forEach(parent -> report(name + " as " + parent.getFullyQualifiedName(), parent));
        type.getFields().forEach(field -> report(name + "." + field.getName(), field));
        type.getConstructors().forEach(constructor -> report(name + parameters(constructor), constructor));
        type.getMethods().forEach(method -> report(name + "." + method.getName() + parameters(method), method));
    }

    private static void report(String name, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> System.out.println(name + ": " + change.getType()));
    }

    private static String parameters(JApiBehavior member) {
        return member.getParameters().stream().map(JApiParameter::getType).collect(Collectors.joining(", ", "(", ")"));
    }

    private static Set<String> exports(Path jar) {
        return ModuleFinder.of(jar).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }
}
