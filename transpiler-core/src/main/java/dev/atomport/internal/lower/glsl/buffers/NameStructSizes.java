package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives the size of a struct a name, beside the struct. GLSL has no {@code sizeof}, and whoever adds a field should have one
 * number to change.
 *
 * <pre>{@code i * sizeof(Node)   ->   const uint NodeSize = 32u; i * NodeSize}</pre>
 */
@Contract(adds = Form.UNDECLARED_SYMBOL)
public final class NameStructSizes extends Rewriter {
    private final List<Token> tokens;
    /** The structs whose name no other has, as the instances of a template and the structs of two namespaces may. */
    private final Map<String, Optional<StructType>> structs = new HashMap<>();

    private final Map<Symbol, Decl.Global> sizes = new HashMap<>();

    private NameStructSizes(Shader shader) {
        tokens = shader.text().tokens();
        for (Decl.Struct struct : shader.all(Decl.Struct.class)) {
            structs.merge(struct.type().name(), Optional.of(struct.type()), (first, second) -> Optional.empty());
        }
    }

    public static Shader run(Shader shader) {
        if (!shader.needs(Form.STRUCT) || !saysSizeof(shader)) {
            return shader;
        }
        NameStructSizes pass = new NameStructSizes(shader);
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : pass.rewrite(shader).declarations()) {
            declarations.add(declaration);
            Decl size = pass.sizes.get(declaration.symbol());
            if (size != null) {
                declarations.add(size);
            }
        }
        return shader.withDeclarations(declarations);
    }

    private static boolean saysSizeof(Shader shader) {
        for (Token token : shader.text().tokens()) {
            if (token.is("sizeof")) {
                return true;
            }
        }
        return false;
    }

    /** An array's length stays a number, so that no symbol changes. */
    @Override
    protected Type type(Type type) {
        return type;
    }

    @Override
    protected Expr expression(Expr expr) {
        Origin origin = expr.origin();
        int start = origin.first().index();
        if (!(expr instanceof Expr.Literal literal)
                || !origin.first().is("sizeof")
                || origin.last().index() != start + 3
                || !literal.type().equals(Type.UINT)) {
            return super.expression(expr);
        }
        StructType struct = structs.getOrDefault(tokens.get(start + 2).text(), Optional.empty())
                .orElse(null);
        // The name may be a variable's or a template parameter's that hides the struct.
        if (struct == null || Layout.ofRaw(struct).size() != literal.value()) {
            return expr;
        }
        return new Expr.Ref(
                sizes.computeIfAbsent(struct, unused -> constant(struct, literal.value()))
                        .variable(),
                origin);
    }

    private static Decl.Global constant(StructType struct, long bytes) {
        Origin origin = struct.origin().derived();
        Variable size = new Variable(
                struct.name() + "Size",
                Type.UINT,
                Variable.Storage.PRIVATE,
                Set.of(Qualifier.CONST),
                null,
                new Constant(bytes),
                origin);
        return new Decl.Global(List.of(), size, Exprs.unsigned(bytes, origin), origin);
    }
}
