package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The children of nodes, so that an analysis need not list every kind of node. */
public final class Trees {
    private Trees() {}

    /** An expression's operands in the order of its components. A sequence's statements are not among them. */
    public static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Ref || expr instanceof Expr.Literal) {
            return List.of();
        } else if (expr instanceof Expr.Binary e) {
            return List.of(e.left(), e.right());
        } else if (expr instanceof Expr.Convert e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Index e) {
            return List.of(e.base(), e.index());
        } else if (expr instanceof Expr.Member e) {
            return List.of(e.base());
        } else if (expr instanceof Expr.Swizzle e) {
            return List.of(e.base());
        } else if (expr instanceof Expr.Contents e) {
            return List.of(e.buffer());
        } else if (expr instanceof Expr.Assign e) {
            return List.of(e.target(), e.value());
        } else if (expr instanceof Expr.Construct e) {
            return e.parts();
        } else if (expr instanceof Expr.Intrinsic e) {
            return e.arguments();
        } else if (expr instanceof Expr.Call e) {
            return e.arguments();
        } else if (expr instanceof Expr.Unary e) {
            return List.of(e.operand());
        } else if (expr instanceof Expr.Spelled e) {
            return join(e.receiver(), e.arguments() == null ? List.of() : e.arguments());
        } else if (expr instanceof Expr.Ternary e) {
            return List.of(e.condition(), e.whenTrue(), e.whenFalse());
        } else if (expr instanceof Expr.Atomic e) {
            return join(e.place(), e.operands());
        } else if (expr instanceof Expr.Raw e) {
            return List.of(e.buffer(), e.offset());
        } else if (expr instanceof Expr.Texel e) {
            return e.sample() == null
                    ? List.of(e.image(), e.coordinate())
                    : List.of(e.image(), e.coordinate(), e.sample());
        } else if (expr instanceof Expr.Texture e) {
            return e.operands();
        } else if (expr instanceof Expr.PipelineCall e) {
            return e.operands();
        } else if (expr instanceof Expr.SystemRef e) {
            return present(e.vertex());
        } else if (expr instanceof Expr.Counter e) {
            return List.of(e.handle());
        } else if (expr instanceof Expr.Length e) {
            return List.of(e.array());
        } else if (expr instanceof Expr.Print e) {
            return e.arguments();
        }
        return expr instanceof Expr.Sequence e ? present(e.value()) : List.of();
    }

    /** The same node with other operands, as {@link #operands} lists them, and another origin. */
    public static Expr rebuild(Expr expr, List<Expr> operands, Origin origin) {
        return rebuild(expr, operands, statedType(expr), origin);
    }

    /** The node itself if these are its operands already. */
    @SuppressWarnings("ReferenceEquality") // identity is how an unchanged node is told
    public static Expr withOperands(Expr expr, List<Expr> operands) {
        List<Expr> own = operands(expr);
        boolean same = own.size() == operands.size();
        for (int i = 0; same && i < own.size(); i++) {
            same = own.get(i) == operands.get(i);
        }
        return same ? expr : rebuild(expr, operands, expr.origin());
    }

    public static Expr withOrigin(Expr expr, Origin origin) {
        return rebuild(expr, operands(expr), origin);
    }

    /** The type that a node holds; void for one that works its type out from its parts. */
    static Type statedType(Expr expr) {
        boolean stated = expr instanceof Expr.Binary
                || expr instanceof Expr.Convert
                || expr instanceof Expr.Construct
                || expr instanceof Expr.Intrinsic
                || expr instanceof Expr.Spelled
                || expr instanceof Expr.Literal
                || expr instanceof Expr.Raw
                || expr instanceof Expr.Texel
                || expr instanceof Expr.Texture
                || expr instanceof Expr.SystemRef;
        return stated ? expr.type() : Type.VOID;
    }

    static Expr rebuild(Expr expr, List<Expr> parts, Type type, Origin origin) {
        if (expr instanceof Expr.Ref e) {
            return new Expr.Ref(e.variable(), origin);
        } else if (expr instanceof Expr.Literal e) {
            return new Expr.Literal((Type.Scalar) type, e.value(), e.spelling(), origin);
        } else if (expr instanceof Expr.Binary e) {
            return new Expr.Binary(e.op(), parts.get(0), parts.get(1), type, origin);
        } else if (expr instanceof Expr.Convert e) {
            return new Expr.Convert(type, parts.get(0), e.written(), origin);
        } else if (expr instanceof Expr.Index) {
            return new Expr.Index(parts.get(0), parts.get(1), origin);
        } else if (expr instanceof Expr.Member e) {
            return new Expr.Member(parts.get(0), e.index(), origin);
        } else if (expr instanceof Expr.Swizzle e) {
            return new Expr.Swizzle(parts.get(0), e.letters(), origin);
        } else if (expr instanceof Expr.Contents) {
            return new Expr.Contents(parts.get(0), origin);
        } else if (expr instanceof Expr.Assign e) {
            return new Expr.Assign(e.op(), parts.get(0), parts.get(1), origin);
        } else if (expr instanceof Expr.Construct e) {
            return new Expr.Construct(type, parts, e.braces(), origin);
        } else if (expr instanceof Expr.Intrinsic e) {
            return new Expr.Intrinsic(e.builtin(), parts, type, origin);
        } else if (expr instanceof Expr.Call e) {
            return new Expr.Call(e.function(), parts, origin);
        } else if (expr instanceof Expr.Unary e) {
            return new Expr.Unary(e.op(), parts.get(0), origin);
        } else if (expr instanceof Expr.Spelled e) {
            Expr receiver = e.receiver() == null ? null : parts.get(0);
            List<Expr> arguments = e.arguments() == null ? null : parts.subList(receiver == null ? 0 : 1, parts.size());
            return new Expr.Spelled(
                    receiver, e.name(), e.typeArgument(), arguments, e.places(), e.effect(), type, origin);
        } else if (expr instanceof Expr.Ternary) {
            return new Expr.Ternary(parts.get(0), parts.get(1), parts.get(2), origin);
        } else if (expr instanceof Expr.Atomic e) {
            return new Expr.Atomic(e.op(), parts.get(0), parts.subList(1, parts.size()), e.ordering(), origin);
        } else if (expr instanceof Expr.Raw) {
            return new Expr.Raw(parts.get(0), parts.get(1), type, origin);
        } else if (expr instanceof Expr.Texel) {
            Expr sample = parts.size() > 2 ? parts.get(2) : null;
            return new Expr.Texel(parts.get(0), parts.get(1), sample, (Type.Numeric) type, origin);
        } else if (expr instanceof Expr.Texture e) {
            return new Expr.Texture(e.op(), e.roles(), parts, type, origin);
        } else if (expr instanceof Expr.SystemRef e) {
            return new Expr.SystemRef(e.value(), e.output(), parts.isEmpty() ? null : parts.get(0), type, origin);
        } else if (expr instanceof Expr.PipelineCall e) {
            return new Expr.PipelineCall(e.op(), parts, origin);
        } else if (expr instanceof Expr.NamedConstant e) {
            return new Expr.NamedConstant(e.constant(), origin);
        } else if (expr instanceof Expr.Counter) {
            return new Expr.Counter(parts.get(0), origin);
        } else if (expr instanceof Expr.Length) {
            return new Expr.Length(parts.get(0), origin);
        } else if (expr instanceof Expr.Sequence e) {
            return new Expr.Sequence(e.statements(), parts.isEmpty() ? null : parts.get(0), origin);
        } else if (expr instanceof Expr.Print e) {
            return new Expr.Print(e.format(), parts, origin);
        }
        Expr.Barrier barrier = (Expr.Barrier) expr;
        return new Expr.Barrier(barrier.waitsFor(), barrier.fence(), origin);
    }

    /** Whether an operand, by its position in {@link #operands}, is a place that the node writes or works on in place. */
    public static boolean writesOperand(Expr expr, int position) {
        if (expr instanceof Expr.Assign || expr instanceof Expr.Atomic) {
            return position == 0;
        } else if (expr instanceof Expr.Unary unary) {
            return unary.op().assigns();
        } else if (expr instanceof Expr.Call call) {
            return call.function().parameters().get(position).storage().writesBack();
        } else if (expr instanceof Expr.Intrinsic call) {
            return call.builtin().writesArgument(position);
        } else if (expr instanceof Expr.PipelineCall call) {
            return call.op().writesPayload() && position == call.operands().size() - 1;
        } else if (expr instanceof Expr.Texture lookup) {
            return lookup.roles().get(position) == TextureOp.Role.STATUS;
        }
        return expr instanceof Expr.Spelled call
                && call.places().contains(position - (call.receiver() == null ? 0 : 1));
    }

    /** The expressions that a statement holds directly. */
    public static List<Expr> expressions(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate s) {
            return List.of(s.expression());
        } else if (stmt instanceof Stmt.Declare s) {
            return present(s.initialiser());
        } else if (stmt instanceof Stmt.If s) {
            return List.of(s.condition());
        } else if (stmt instanceof Stmt.Return s) {
            return present(s.value());
        } else if (stmt instanceof Stmt.For s) {
            return join(s.condition(), present(s.step()));
        } else if (stmt instanceof Stmt.While s) {
            return List.of(s.condition());
        } else if (stmt instanceof Stmt.DoWhile s) {
            return List.of(s.condition());
        } else if (stmt instanceof Stmt.Switch s) {
            List<Expr> all = new ArrayList<>(List.of(s.selector()));
            for (Stmt.Case branch : s.cases()) {
                all.addAll(present(branch.label()));
            }
            return all;
        }
        return List.of();
    }

    /** The statements that a statement holds directly. */
    public static List<Stmt> statements(Stmt stmt) {
        if (stmt instanceof Stmt.Block s) {
            return s.statements();
        } else if (stmt instanceof Stmt.Group s) {
            return s.statements();
        } else if (stmt instanceof Stmt.If s) {
            return join(s.then(), present(s.otherwise()));
        } else if (stmt instanceof Stmt.For s) {
            return join(s.initialiser(), List.of(s.body()));
        } else if (stmt instanceof Stmt.While s) {
            return List.of(s.body());
        } else if (stmt instanceof Stmt.DoWhile s) {
            return List.of(s.body());
        } else if (stmt instanceof Stmt.Switch s) {
            List<Stmt> all = new ArrayList<>();
            for (Stmt.Case branch : s.cases()) {
                all.addAll(branch.statements());
            }
            return all;
        }
        return List.of();
    }

    /** The attributes of a branch or loop. */
    public static List<Attribute> attributes(Stmt stmt) {
        if (stmt instanceof Stmt.If s) {
            return s.attributes();
        } else if (stmt instanceof Stmt.For s) {
            return s.attributes();
        } else if (stmt instanceof Stmt.While s) {
            return s.attributes();
        } else if (stmt instanceof Stmt.DoWhile s) {
            return s.attributes();
        }
        return stmt instanceof Stmt.Switch s ? s.attributes() : List.of();
    }

    private static <T> List<T> present(@Nullable T node) {
        return node == null ? List.of() : List.of(node);
    }

    private static <T> List<T> join(@Nullable T first, List<T> rest) {
        if (first == null) {
            return rest;
        } else if (rest.size() <= 1) {
            return rest.isEmpty() ? List.of(first) : List.of(first, rest.get(0));
        }
        List<T> all = new ArrayList<>(rest.size() + 1);
        all.add(first);
        all.addAll(rest);
        return List.copyOf(all);
    }

    public static boolean isLoop(Stmt stmt) {
        return stmt instanceof Stmt.For || stmt instanceof Stmt.While || stmt instanceof Stmt.DoWhile;
    }

    /** Whether it is a {@code return}, or one of the statements within it is. */
    public static boolean returns(Stmt stmt) {
        return stmt instanceof Stmt.Return || statements(stmt).stream().anyMatch(Trees::returns);
    }
}
