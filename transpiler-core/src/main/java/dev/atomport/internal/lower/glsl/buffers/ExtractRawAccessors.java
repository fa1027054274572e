package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.MatrixShapes;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.resources.MatrixOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each struct, matrix and vector that a raw buffer loads or stores whole a function that does so, part by part. Spelled
 * out at every use, the words and their addresses would bury the code. A vector at a fixed offset needs none.
 *
 * <pre>{@code
 * nodes.Load<Node>(i * 32)   ->   loadNode(nodes, i * 32)
 * mesh.Load3(first + i * stride)   ->   loadUvec3(mesh, first + i * stride)
 * }</pre>
 */
public final class ExtractRawAccessors extends Rewriter {
    private final Map<List<Object>, FunctionSymbol> accessors = new HashMap<>();

    public ExtractRawAccessors() {
        super(Form.RAW);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.target() instanceof Expr.Raw raw
                && needsAccessor(raw)) {
            List<Expr> arguments = expressions(List.of(raw.buffer(), raw.offset(), assign.value()));
            return new Stmt.Evaluate(call(Layout.ofRaw(raw.type()), arguments, assign.origin()), stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Raw raw && needsAccessor(raw)) {
            return call(Layout.ofRaw(raw.type()), expressions(Trees.operands(raw)), raw.origin());
        } else if (!(expr instanceof Expr.Member || expr instanceof Expr.Assign)
                || !(Trees.operands(expr).get(0) instanceof Expr.Raw)) {
            return super.expression(expr);
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        for (int i = 0; i < operands.size(); i++) {
            operands.set(i, i == 0 ? super.expression(operands.get(i)) : expression(operands.get(i)));
        }
        return Trees.withOperands(expr, operands);
    }

    private static boolean needsAccessor(Expr.Raw raw) {
        return hasAccessor(raw.type())
                && !(raw.type() instanceof Type.Vector && Exprs.unconverted(raw.offset()) instanceof Expr.Literal);
    }

    private static boolean hasAccessor(Type type) {
        return type instanceof StructType
                || (type instanceof Type.Vector vector && vector.components() > 1)
                || (type instanceof Type.Matrix matrix && MatrixShapes.isNative(matrix));
    }

    /** The arguments are the buffer, the offset and, for a store, the value. */
    private Expr call(Layout layout, List<Expr> arguments, Origin origin) {
        Type buffer = arguments.get(0).type();
        boolean stores = arguments.size() > 2;
        boolean byVector = layout.type() instanceof Type.Matrix && layout.order() == MatrixOrder.BY_VECTOR;
        List<Object> key = List.of(buffer, layout.type(), byVector, stores);
        FunctionSymbol function = accessors.get(key);
        if (function == null) {
            String name = (layout.type() instanceof StructType struct ? struct.name() : GlslSpelling.of(layout.type()))
                    + (byVector ? "Rows" : "");
            name = (stores ? "store" : "load") + Spellings.capitalised(name);
            function = declare(name, buffer, layout, stores, origin.derived());
            accessors.put(key, function);
        }
        return new Expr.Call(function, arguments, origin);
    }

    private FunctionSymbol declare(String name, Type bufferType, Layout layout, boolean stores, Origin origin) {
        Type type = layout.type();
        Variable buffer = new Variable("memory", bufferType, Variable.Storage.IN_PARAMETER, origin);
        Variable offset = new Variable("offset", Type.UINT, Variable.Storage.IN_PARAMETER, origin);
        Variable value =
                new Variable("value", type, stores ? Variable.Storage.IN_PARAMETER : Variable.Storage.LOCAL, origin);
        Body body = new Body(Exprs.ref(buffer, origin), Exprs.ref(offset, origin), stores, origin);
        if (type instanceof StructType struct) {
            body.ofStruct(struct, layout, value);
        } else if (type instanceof Type.Matrix matrix) {
            body.ofMatrix(matrix, layout, value);
        } else {
            body.ofVector((Type.Vector) type, value);
        }
        FunctionSymbol function = new FunctionSymbol(
                name,
                stores ? Type.VOID : type,
                stores ? List.of(buffer, offset, value) : List.of(buffer, offset),
                null,
                origin);
        emit(new Decl.Function(List.of(), function, new Stmt.Block(body.statements, origin), origin));
        return function;
    }

    /** The statements of one accessor. */
    private final class Body {
        final List<Stmt> statements = new ArrayList<>();
        private final Expr buffer;
        private final Expr offset;
        private final boolean stores;
        private final Origin origin;

        Body(Expr buffer, Expr offset, boolean stores, Origin origin) {
            this.buffer = buffer;
            this.offset = offset;
            this.stores = stores;
            this.origin = origin;
        }

        void ofVector(Type.Vector vector, Variable value) {
            Expr stored = new Expr.Raw(buffer, dividedOnce(vector.kind().bytes()), vector, origin);
            statements.add(
                    stores ? Exprs.assign(stored, Exprs.ref(value, origin), origin) : new Stmt.Return(stored, origin));
        }

        void ofMatrix(Type.Matrix matrix, Layout layout, Variable value) {
            boolean across = layout.order() == MatrixOrder.ACROSS_VECTORS;
            Type.Matrix stored = across ? MatrixShapes.transposed(matrix) : matrix;
            Layout vector = Layout.ofRaw(GlslExprs.partType(stored, 0));
            Expr source = Exprs.ref(value, origin);
            if (stores && across) {
                Variable columns = Variable.temporary("columns", stored, origin);
                statements.add(
                        new Stmt.Declare(columns, GlslExprs.intrinsic(Builtin.TRANSPOSE, stored, source), origin));
                source = Exprs.ref(columns, origin);
            }
            List<Expr> calls = new ArrayList<>();
            for (int i = 0; i < stored.vectors(); i++) {
                calls.add(access(vector, after(i * layout.stride()), Exprs.index(source, i)));
            }
            if (stores) {
                calls.forEach(call -> statements.add(Exprs.evaluate(call)));
            } else {
                Expr whole = GlslExprs.construct(stored, calls, origin);
                statements.add(new Stmt.Return(
                        across ? GlslExprs.intrinsic(Builtin.TRANSPOSE, matrix, whole) : whole, origin));
            }
        }

        void ofStruct(StructType struct, Layout layout, Variable value) {
            boolean inWords = !Types.contains(
                            struct,
                            type -> type instanceof Type.Numeric numeric
                                    && numeric.kind().bits() != 32)
                    && !struct.fields().stream().allMatch(field -> hasAccessor(Types.innermost(field.type())));
            Expr stored = new Expr.Raw(buffer, inWords ? dividedOnce(Integer.BYTES) : offset, struct, origin);
            if (!stores) {
                statements.add(new Stmt.Declare(value, null, origin));
            }
            for (int i = 0; i < struct.fields().size(); i++) {
                Expr own = Exprs.member(Exprs.ref(value, origin), i);
                if (hasAccessor(Types.innermost(own.type()))) {
                    statements.add(
                            copy(layout.parts().get(i), after(layout.offsets().get(i)), own, 0));
                } else {
                    Expr part = Exprs.member(stored, i);
                    statements.add(stores ? Exprs.assign(part, own, origin) : Exprs.assign(own, part, origin));
                }
            }
            if (!stores) {
                statements.add(new Stmt.Return(Exprs.ref(value, origin), origin));
            }
        }

        /** Copies a part of the value, with a loop for each dimension of an array; {@code depth} counts those round it. */
        private Stmt copy(Layout part, Expr at, Expr own, int depth) {
            if (!(part.type() instanceof Type.Array array)) {
                Expr call = access(part, at, own);
                return stores ? Exprs.evaluate(call) : Exprs.assign(own, call, origin);
            }
            Variable counter = Variable.temporary("ijk".substring(depth % 3, depth % 3 + 1), Type.UINT, origin);
            Expr index = Exprs.ref(counter, origin);
            Expr next =
                    GlslExprs.operator(BinaryOp.ADD, at, GlslExprs.operator(BinaryOp.MULTIPLY, index, part.stride()));
            Stmt element = copy(part.parts().get(0), next, new Expr.Index(own, index, origin), depth + 1);
            return new Stmt.For(
                    List.of(),
                    new Stmt.Declare(counter, Exprs.unsigned(0, origin), origin),
                    GlslExprs.operator(BinaryOp.LESS, index, array.length()),
                    new Expr.Unary(UnaryOp.POST_INCREMENT, index, origin),
                    new Stmt.Block(List.of(element), origin),
                    origin);
        }

        private Expr after(int distance) {
            return distance == 0 ? offset : GlslExprs.operator(BinaryOp.ADD, offset, distance);
        }

        /** The load of a part, or the store of its value. */
        private Expr access(Layout part, Expr at, Expr value) {
            return call(part, stores ? List.of(buffer, at, value) : List.of(buffer, at), origin);
        }

        /** The offset as a multiple of a variable, which then indexes the buffer's elements of this size. */
        private Expr dividedOnce(int size) {
            Variable index = Variable.temporary(size == Integer.BYTES ? "word" : "index", Type.UINT, origin);
            statements.add(new Stmt.Declare(index, GlslExprs.operator(BinaryOp.DIVIDE, offset, size), origin));
            return GlslExprs.operator(BinaryOp.MULTIPLY, Exprs.ref(index, origin), size);
        }
    }
}
