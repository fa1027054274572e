package dev.atomport.internal.check.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.stream.Collectors;

/** Reads GLSL for the tests of its checker, and shows the tree with every conversion. */
public final class CheckedGlsl {
    static final String HEAD = "#version 460\n#extension GL_EXT_shader_explicit_arithmetic_types : require\n";

    private final Diagnostics diagnostics = new Diagnostics();
    private final Shader shader;

    public CheckedGlsl(Stage stage, String text) {
        Options options = Options.builder().language(Language.GLSL).stage(stage).build();
        shader = ShaderReader.read(
                Source.of("test", text.startsWith("#version") ? text : HEAD + text), options, diagnostics);
    }

    public static CheckedGlsl compute(String text) {
        return new CheckedGlsl(Stage.COMPUTE, text);
    }

    Shader shader() {
        assertNotNull(shader, () -> diagnostics.list().toString());
        return shader;
    }

    List<Diagnostic> diagnostics(Diagnostic.Severity severity) {
        return diagnostics.list().stream()
                .filter(each -> each.severity() == severity)
                .toList();
    }

    /** The message of the one error that there must be. */
    String error() {
        List<Diagnostic> errors = diagnostics(Diagnostic.Severity.ERROR);
        assertEquals(1, errors.size(), errors::toString);
        return errors.get(0).message();
    }

    public void assertError(String part) {
        assertTrue(error().contains(part), this::error);
    }

    Variable variable(String name) {
        return (Variable) declaration(name).symbol();
    }

    Decl declaration(String name) {
        return shader().declarations().stream()
                .filter(each -> each.symbol() != null && each.symbol().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The expression of the last statement of {@code main}. */
    public Expr last() {
        List<Stmt> statements = ((Decl.Function) declaration("main")).body().statements();
        return Trees.expressions(statements.get(statements.size() - 1)).get(0);
    }

    /** An unwritten conversion is in angle brackets, as in {@code ADD(u, <uint>1)}. */
    public static String show(Expr expr) {
        String operands = Trees.operands(expr).stream().map(CheckedGlsl::show).collect(Collectors.joining(", "));
        String type = GlslTypeNames.spell(expr.type());
        if (expr instanceof Expr.Ref ref) {
            return ref.variable().name();
        } else if (expr instanceof Expr.Literal literal) {
            return literal.spelling() == null ? String.valueOf(literal.value()) : literal.spelling();
        } else if (expr instanceof Expr.Convert convert) {
            return convert.written() ? type + "(" + operands + ")" : "<" + type + ">" + operands;
        } else if (expr instanceof Expr.Construct) {
            return type + "{" + operands + "}";
        } else if (expr instanceof Expr.Member member) {
            return operands + "." + member.field().name();
        } else if (expr instanceof Expr.Swizzle swizzle) {
            return operands + "." + swizzle.letters();
        } else if (expr instanceof Expr.Contents) {
            return operands;
        }
        return operation(expr) + "(" + operands + ")";
    }

    private static Object operation(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.op();
        } else if (expr instanceof Expr.Unary unary) {
            return unary.op();
        } else if (expr instanceof Expr.Intrinsic call) {
            return call.builtin();
        } else if (expr instanceof Expr.Atomic atomic) {
            return "ATOMIC_" + atomic.op();
        } else if (expr instanceof Expr.Texture texture) {
            return texture.op() + "" + texture.roles();
        } else if (expr instanceof Expr.SystemRef system) {
            return (system.output() ? "out " : "in ") + system.value();
        } else if (expr instanceof Expr.Call call) {
            return call.function().name()
                    + call.function().parameters().stream().map(Variable::type).toList();
        }
        return expr.getClass().getSimpleName();
    }
}
