package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every public type, member and record component has a description. Doclint can check that only together with a tag for every
 * parameter and result, most of which would repeat the description.
 */
class JavadocTest {
    @Test
    void everyPublicMemberIsDescribed() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("framework", "components", "evaluators", "cli")) {
            Path root = Cli.ROOT.resolve(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .filter(file -> !root.relativize(file).toString().contains("internal"))
                        .forEach(sources::add);
            }
        }
        assertFalse(sources.isEmpty());
        assertEquals(List.of(), undescribed(sources));
    }

    @Test
    void aMemberWithoutADescriptionIsFound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Slot.java"), """
                /** Described. */
                public interface Slot {
                    /** @return only a tag */
                    int width();
                    /** Described, but for its component. */
                    record Row(int bits) { int hidden() { return 0; } }
                    enum Kind { WIDE }
                }
                """);
        assertEquals(
                List.of("Slot.width", "Slot.Row.bits", "Slot.Kind", "Slot.Kind.WIDE"), undescribed(List.of(source)));
    }

    private static List<String> undescribed(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            Finder finder = new Finder(DocTrees.instance(task), new ArrayList<>());
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> finder.visit(new TreePath(new TreePath(unit), type), ""));
            }
            return finder.found();
        }
    }

    private record Finder(DocTrees comments, List<String> found) {
        void visit(TreePath path, String prefix) {
            Tree tree = path.getLeaf();
            if (tree instanceof MethodTree method
                    && !method.getModifiers().toString().contains("@Override")) {
                check(path, method.getModifiers(), prefix + method.getName());
            } else if (tree instanceof VariableTree field && isComponent(path, field)) {
                if (!tags(path.getParentPath()).contains(field.getName().toString())) {
                    found.add(prefix + field.getName());
                }
            } else if (tree instanceof VariableTree field) {
                check(path, field.getModifiers(), prefix + field.getName());
            } else if (tree instanceof ClassTree type && isPublic(path, type.getModifiers())) {
                String name = prefix + type.getSimpleName();
                check(path, type.getModifiers(), name);
                type.getMembers().forEach(member -> visit(new TreePath(path, member), name + "."));
            }
        }

        private void check(TreePath path, ModifiersTree modifiers, String name) {
            DocCommentTree comment = comments.getDocCommentTree(path);
            if (isPublic(path, modifiers)
                    && (comment == null || comment.getFullBody().isEmpty())) {
                found.add(name);
            }
        }

        /** The names that its comment has a tag for. */
        private List<String> tags(TreePath path) {
            return Stream.ofNullable(comments.getDocCommentTree(path))
                    .flatMap(comment -> comment.getBlockTags().stream())
                    .filter(ParamTree.class::isInstance)
                    .map(tag -> ((ParamTree) tag).getName().toString())
                    .toList();
        }

        private static boolean isComponent(TreePath path, VariableTree field) {
            return path.getParentPath().getLeaf().getKind() == Tree.Kind.RECORD
                    && !field.getModifiers().getFlags().contains(Modifier.STATIC);
        }

        private static boolean isPublic(TreePath path, ModifiersTree modifiers) {
            Tree.Kind owner = path.getParentPath().getLeaf().getKind();
            Set<Modifier> flags = modifiers.getFlags();
            boolean inInterface = owner == Tree.Kind.INTERFACE || owner == Tree.Kind.ANNOTATION_TYPE;
            return inInterface
                    ? !flags.contains(Modifier.PRIVATE)
                    : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
        }
    }
}
