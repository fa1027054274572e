package dev.atomport.desugar;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's {@code equals} and {@code hashCode}, with the results that {@link java.lang.runtime.ObjectMethods} gives. */
final class RecordMethods {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String OBJECTS = Type.getInternalName(Objects.class);
    private static final int HASH_FACTOR = 31;

    private final InstructionAdapter code;
    private final Type record;
    private final List<Handle> fields;

    private RecordMethods(MethodNode method, InvokeDynamicInsnNode call) {
        code = new InstructionAdapter(method);
        record = (Type) call.bsmArgs[0];
        fields = Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
    }

    /** Returns whether the call was the whole of such a method, which now has plain code. */
    static boolean spellOut(MethodNode method, InvokeDynamicInsnNode call) {
        if (!call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") || call.name.equals("toString")) {
            return false;
        }
        method.instructions.clear();
        method.localVariables = null;
        RecordMethods methods = new RecordMethods(method, call);
        if (call.name.equals("equals")) {
            methods.writeEquals();
        } else {
            methods.writeHashCode();
        }
        return true;
    }

    private void writeEquals() {
        Label same = new Label();
        Label differs = new Label();
        code.load(0, OBJECT);
        code.load(1, OBJECT);
        code.ifacmpeq(same);
        code.load(1, OBJECT);
        code.instanceOf(record);
        code.ifeq(differs);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            load(0, field);
            load(1, field);
            if (isReference(type)) {
                code.invokestatic(
                        OBJECTS, "equals", Type.getMethodDescriptor(Type.BOOLEAN_TYPE, OBJECT, OBJECT), false);
                code.ifeq(differs);
            } else {
                code.invokestatic(boxOf(type), "compare", Type.getMethodDescriptor(Type.INT_TYPE, type, type), false);
                code.ifne(differs);
            }
        }
        returnAt(same, 1);
        returnAt(differs, 0);
    }

    private void returnAt(Label label, int value) {
        code.mark(label);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.iconst(value);
        code.areturn(Type.BOOLEAN_TYPE);
    }

    private void writeHashCode() {
        code.iconst(0);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.iconst(HASH_FACTOR);
            code.mul(Type.INT_TYPE);
            load(0, field);
            String descriptor = Type.getMethodDescriptor(Type.INT_TYPE, isReference(type) ? OBJECT : type);
            code.invokestatic(isReference(type) ? OBJECTS : boxOf(type), "hashCode", descriptor, false);
            code.add(Type.INT_TYPE);
        }
        code.areturn(Type.INT_TYPE);
    }

    private void load(int variable, Handle field) {
        code.load(variable, OBJECT);
        if (variable != 0) {
            code.checkcast(record);
        }
        code.getfield(field.getOwner(), field.getName(), field.getDesc());
    }

    private static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    private static String boxOf(Type primitive) {
        return Type.getInternalName(
                switch (primitive.getSort()) {
                    case Type.BOOLEAN -> Boolean.class;
                    case Type.CHAR -> Character.class;
                    case Type.BYTE -> Byte.class;
                    case Type.SHORT -> Short.class;
                    case Type.INT -> Integer.class;
                    case Type.FLOAT -> Float.class;
                    case Type.LONG -> Long.class;
                    default -> Double.class;
                });
    }
}
