package dev.atomport.desugar;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda or method reference. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";
    private static final List<Type> PRIMITIVES = List.of(
            Type.BOOLEAN_TYPE,
            Type.CHAR_TYPE,
            Type.BYTE_TYPE,
            Type.SHORT_TYPE,
            Type.INT_TYPE,
            Type.FLOAT_TYPE,
            Type.LONG_TYPE,
            Type.DOUBLE_TYPE);
    private static final List<Type> BOXES = List.<Class<?>>of(
                    Boolean.class,
                    Character.class,
                    Byte.class,
                    Short.class,
                    Integer.class,
                    Float.class,
                    Long.class,
                    Double.class)
            .stream()
            .map(Type::getType)
            .toList();

    private final ClassNode node = new ClassNode();
    private final Type type;
    private final InvokeDynamicInsnNode call;
    private final Type[] captured;

    LambdaClass(String name, InvokeDynamicInsnNode call) {
        this.type = Type.getObjectType(name);
        this.call = call;
        captured = Type.getArgumentTypes(call.desc);
    }

    /** Those with bridges or marker interfaces, and serializable ones, have another bootstrap method and are left alone. */
    static boolean isLambda(InvokeDynamicInsnNode call) {
        return call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && call.bsm.getName().equals("metafactory");
    }

    /** The call that takes the place of the dynamic one. */
    MethodInsnNode creation() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, type.getInternalName(), FACTORY, call.desc);
    }

    ClassNode write() {
        String[] interfaces = {Type.getReturnType(call.desc).getInternalName()};
        int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
        node.visit(Opcodes.V17, access, type.getInternalName(), null, OBJECT.getInternalName(), interfaces);
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        writeConstructor(constructor);
        GeneratorAdapter factory = begin(Opcodes.ACC_STATIC, new Method(FACTORY, call.desc));
        factory.newInstance(type);
        factory.dup();
        factory.loadArgs();
        factory.invokeConstructor(type, constructor);
        factory.returnValue();
        writeForwarder((Type) call.bsmArgs[0], (Handle) call.bsmArgs[1], (Type) call.bsmArgs[2]);
        return node;
    }

    private GeneratorAdapter begin(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, node);
    }

    private void writeConstructor(Method constructor) {
        GeneratorAdapter code = begin(Opcodes.ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < captured.length; i++) {
            node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(type, field(i), captured[i]);
        }
        code.returnValue();
    }

    private static String field(int index) {
        return "captured" + index;
    }

    /** The interface's method, whose type is given erased and as this use instantiates it. */
    private void writeForwarder(Type erased, Handle body, Type instantiated) {
        GeneratorAdapter code = begin(Opcodes.ACC_PUBLIC, new Method(call.name, erased.getDescriptor()));
        Type owner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
            parameters.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(type, field(i), captured[i]);
        }
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            Type given = instantiated.getArgumentTypes()[i];
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], given);
            convert(code, given, parameters.get(captured.length + i));
        }
        code.visitMethodInsn(opcodeOf(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        // Returning drops a result that the interface does not want.
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcodeOf(Handle body) {
        return switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        };
    }

    /** Casts, widens, boxes or unboxes, as a method invocation does (JLS 5.3). */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (PRIMITIVES.contains(from) && PRIMITIVES.contains(to)) {
            code.cast(from, to);
        } else if (PRIMITIVES.contains(from)) {
            code.valueOf(from);
        } else if (PRIMITIVES.contains(to)) {
            Type unboxed = BOXES.contains(from) ? PRIMITIVES.get(BOXES.indexOf(from)) : to;
            code.unbox(unboxed);
            code.cast(unboxed, to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }
}
