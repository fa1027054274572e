package dev.atomport.internal.check.glsl;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One run of the checker: what it has found so far, and its parts, which call each other through it. */
final class GlslContext {
    /** Engines that prepend the {@code #version} themselves leave it out of the file. */
    private static final int NEWEST_VERSION = 460;

    final Stage stage;
    final TokenStream text;
    final Diagnostics diagnostics;
    final List<Decl> declarations = new ArrayList<>();
    final GlslScopes scopes = new GlslScopes();
    final GlslArraySizes sizes = new GlslArraySizes();

    final AddQualifiers addedQualifiers = new AddQualifiers();

    /** The constants whose values pass {@link #isPlainConstant}. */
    final Set<Variable> plainConstants = new HashSet<>();

    /** The variables declared {@code nonuniformEXT}. */
    final Set<Symbol> nonUniform = new HashSet<>();

    final GlslTypes types = new GlslTypes(this);
    final GlslExpressions expressions = new GlslExpressions(this);
    final GlslCalls calls = new GlslCalls(this);
    final GlslFunctions functions = new GlslFunctions(this);
    final GlslModes modes = new GlslModes(this);
    final GlslSystemValues system = new GlslSystemValues(this);
    final GlslUniforms uniforms = new GlslUniforms(this);

    GlslContext(TokenStream text, Stage stage, Diagnostics diagnostics) {
        this.text = text;
        this.stage = stage;
        this.diagnostics = diagnostics;
    }

    int version() {
        return text.glslVersion() == 0 ? NEWEST_VERSION : text.glslVersion();
    }

    boolean isAtLeast(int desktop, int es) {
        return version() >= (text.es() ? es : desktop);
    }

    boolean hasExtension(String... names) {
        for (String name : names) {
            if (text.extensions().contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether glslang surely folds a value: it is arithmetic on literals and on constants that no host can specialise. */
    boolean isPlainConstant(Expr value) {
        if (value instanceof Expr.Ref ref) {
            return plainConstants.contains(ref.variable());
        } else if (value instanceof Expr.Binary binary) {
            return binary.op() != BinaryOp.COMMA && isPlainConstant(binary.left()) && isPlainConstant(binary.right());
        }
        return value instanceof Expr.Literal
                || ((value instanceof Expr.Unary || value instanceof Expr.Convert)
                        && isPlainConstant(Trees.operands(value).get(0)));
    }

    /** Refuses a built-in unless this is one of its stages. */
    void requireStage(String name, Origin origin, Stage... stages) {
        if (!List.of(stages).contains(stage)) {
            throw wrongStage(name, origin);
        }
    }

    Refusal wrongStage(String name, Origin origin) {
        return GlslFault.WRONG_STAGE.refuse(origin, name, stage.name().toLowerCase(Locale.ROOT));
    }

    /** Leaves a trace of a top-level name that has no usable declaration, and has its uses fail. */
    void refuseName(String name, Origin nameOrigin, Origin origin, Diagnostic reason) {
        if (scopes.find(name) != null) {
            diagnostics.add(reason); // its uses would silently mean the other declaration
            return;
        }
        scopes.spoil(name, reason);
        Variable standIn = new Variable(name, Type.INT, Variable.Storage.PRIVATE, nameOrigin);
        declarations.add(new Decl.Refused(standIn, List.of(reason), origin));
    }
}
