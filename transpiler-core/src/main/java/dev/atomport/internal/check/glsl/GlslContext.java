package dev.atomport.internal.check.glsl;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.check.CheckListener;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.glsl.builtins.GlslSystemValues;
import dev.atomport.internal.check.glsl.declarations.AddQualifiers;
import dev.atomport.internal.check.glsl.declarations.GlslArraySizes;
import dev.atomport.internal.check.glsl.declarations.GlslFunctions;
import dev.atomport.internal.check.glsl.declarations.GlslModes;
import dev.atomport.internal.check.glsl.declarations.GlslPayloads;
import dev.atomport.internal.check.glsl.declarations.GlslPointers;
import dev.atomport.internal.check.glsl.declarations.GlslSpecialization;
import dev.atomport.internal.check.glsl.declarations.GlslTypes;
import dev.atomport.internal.check.glsl.declarations.GlslUniforms;
import dev.atomport.internal.check.glsl.expressions.GlslCalls;
import dev.atomport.internal.check.glsl.expressions.GlslExpressions;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageTable;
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
import java.util.Set;
import java.util.function.Predicate;

/** One run of the checker: what it has found so far, and its parts, which call each other through it. */
public final class GlslContext {
    /** Engines that prepend the {@code #version} themselves leave it out of the file. */
    private static final int NEWEST_VERSION = 460;

    public final Stage stage;
    public final TokenStream text;
    public final CheckListener listener;
    public final Prints prints;
    public final Diagnostics diagnostics;
    public final List<Decl> declarations = new ArrayList<>();
    public final GlslScopes scopes = new GlslScopes();
    public final GlslArraySizes sizes = new GlslArraySizes();

    public final AddQualifiers addedQualifiers = new AddQualifiers();

    /** The constants whose values pass {@link #isPlainConstant}. */
    public final Set<Variable> plainConstants = new HashSet<>();

    /** The variables declared {@code nonuniformEXT}. */
    public final Set<Symbol> nonUniform = new HashSet<>();

    public final GlslTypes types = new GlslTypes(this);
    public final GlslPointers pointers = new GlslPointers(this);
    public final GlslPayloads payloads = new GlslPayloads(this);
    public final GlslExpressions expressions = new GlslExpressions(this);
    public final GlslCalls calls = new GlslCalls(this);
    public final GlslFunctions functions = new GlslFunctions(this);
    public final GlslSpecialization specialization;
    public final GlslModes modes = new GlslModes(this);
    public final GlslSystemValues system = new GlslSystemValues(this);
    public final GlslUniforms uniforms = new GlslUniforms(this);

    GlslContext(
            TokenStream text,
            Stage stage,
            Options options,
            Prints prints,
            Diagnostics diagnostics,
            CheckListener listener) {
        this.listener = listener;
        this.specialization = new GlslSpecialization(this, options);
        this.text = text;
        this.stage = stage;
        this.prints = prints;
        this.diagnostics = diagnostics;
    }

    public int version() {
        return text.glslVersion() == 0 ? NEWEST_VERSION : text.glslVersion();
    }

    public boolean isAtLeast(int desktop, int es) {
        return version() >= (text.es() ? es : desktop);
    }

    public boolean hasExtension(String... names) {
        for (String name : names) {
            if (text.extensions().contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether glslang surely folds a value: it is arithmetic on literals and on constants that no host can specialise. */
    public boolean isPlainConstant(Expr value) {
        if (value instanceof Expr.Ref ref) {
            return plainConstants.contains(ref.variable());
        } else if (value instanceof Expr.Binary binary) {
            return binary.op() != BinaryOp.COMMA && isPlainConstant(binary.left()) && isPlainConstant(binary.right());
        }
        return value instanceof Expr.Literal
                || value instanceof Expr.NamedConstant
                || ((value instanceof Expr.Unary || value instanceof Expr.Convert)
                        && isPlainConstant(Trees.operands(value).get(0)));
    }

    /** Refuses a built-in unless this is one of its stages. */
    public void requireStage(String name, Origin origin, Predicate<Stage> stages) {
        if (!stages.test(stage)) {
            throw wrongStage(name, origin);
        }
    }

    public Refusal wrongStage(String name, Origin origin) {
        return GlslCheckProblem.WRONG_STAGE.refuse(origin, name, StageTable.name(stage));
    }

    /** Leaves a trace of a top-level name that has no usable declaration, and has its uses fail. */
    public void refuseName(String name, Origin nameOrigin, Origin origin, Diagnostic reason) {
        if (scopes.find(name) != null) {
            diagnostics.add(reason); // its uses would silently mean the other declaration
            return;
        }
        scopes.spoil(name, reason);
        Variable standIn = new Variable(name, Type.INT, Variable.Storage.PRIVATE, nameOrigin);
        declarations.add(new Decl.Refused(standIn, List.of(reason), origin));
    }
}
