package dev.atomport.desugar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites a folder of classes so that lambdas, and the {@code equals} and {@code hashCode} of records, need no
 * {@code invokedynamic}. The JVM links each such call on its first use, in the interpreter, and a port meets hundreds. A
 * second run finds nothing to do.
 */
public final class Desugar {
    private static final String INFIX = "$$Closure";

    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Set<ClassNode> changed = new LinkedHashSet<>();

    private Desugar() {}

    /** Takes the folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Desugar desugar = new Desugar();
        desugar.read(folder);
        List.copyOf(desugar.classes.values()).forEach(desugar::rewrite);
        for (ClassNode each : desugar.classes.values()) {
            if (desugar.isLeftOver(each)) {
                Files.delete(folder.resolve(each.name + ".class"));
            }
        }
        for (ClassNode each : desugar.changed) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            each.accept(writer);
            Files.write(folder.resolve(each.name + ".class"), writer.toByteArray());
        }
    }

    private void read(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
        }
    }

    /** Whether an earlier run made a class for code that has been compiled again or deleted since. */
    private boolean isLeftOver(ClassNode node) {
        if (!node.name.contains(INFIX)) {
            return false;
        }
        ClassNode host = classes.get(node.nestHostClass);
        return host == null || host.nestMembers == null || !host.nestMembers.contains(node.name);
    }

    private void rewrite(ClassNode owner) {
        int lambdas = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode call)) {
                    continue;
                }
                if (LambdaClass.isLambda(call)) {
                    LambdaClass lambda = new LambdaClass(owner.name + INFIX + lambdas++, call);
                    addToNest(lambda.write(), owner);
                    method.instructions.set(call, lambda.creation());
                    changed.add(owner);
                } else if (RecordMethods.spellOut(method, call)) {
                    changed.add(owner);
                }
            }
        }
    }

    /** A lambda's body is a private method, which only its nest may call. */
    private void addToNest(ClassNode lambda, ClassNode owner) {
        ClassNode host = owner.nestHostClass == null ? owner : Objects.requireNonNull(classes.get(owner.nestHostClass));
        host.nestMembers = host.nestMembers == null ? new ArrayList<>() : host.nestMembers;
        host.nestMembers.add(lambda.name);
        lambda.nestHostClass = host.name;
        changed.add(host);
        changed.add(lambda);
    }
}
