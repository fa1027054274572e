package dev.atomport.internal.random;

import java.util.ArrayList;
import java.util.List;

/** HLSL's bit fields of both signs: read, written and cast, in a local and in a buffer. */
final class RandomBitFields {
    private final Draft draft;
    private final Choices choices;
    private final List<String> fields = new ArrayList<>();

    private RandomBitFields(Draft draft) {
        this.draft = draft;
        this.choices = draft.choices;
    }

    static void write(Draft draft) {
        RandomBitFields bits = new RandomBitFields(draft);
        bits.declare();
        draft.line(
                "Bits bits = " + draft.choices.of("packedBits[id]", "(Bits)0", "(Bits)carried", "(Bits)0x12345") + ";");
        for (int i = 0; i < 3; i++) {
            bits.statement();
        }
        bits.fields.forEach(field -> draft.record("bits." + field));
    }

    private void declare() {
        StringBuilder members = new StringBuilder();
        for (int count = 2 + choices.below(3); fields.size() < count; ) {
            String name = "f" + fields.size();
            boolean plain = !fields.isEmpty() && choices.oneIn(6);
            members.append(choices.of(" uint ", " int ")).append(name);
            members.append(plain ? ";" : " : " + choices.of("8", "1", "3", "5", "12", "16", "24", "31", "32") + ";");
            fields.add(name);
        }
        draft.declare("struct Bits {" + members + " };\nRWStructuredBuffer<Bits> packedBits : register(u12);");
    }

    private String field() {
        return choices.of("bits.", "bits.", "packedBits[id].") + choices.of(fields);
    }

    private String value() {
        return choices.of("id", "carried", "balance", "-3", "300", "true", field());
    }

    private void statement() {
        switch (choices.below(7)) {
            case 0, 1 ->
                draft.line(field() + choices.of(" = ", " += ", " ^= ", " -= ", " |= ", " >>= ") + value() + ";");
            case 2 ->
                draft.record(choices.of(
                        field() + "++", "--" + field(), field() + " = " + value(), field() + " += " + value()));
            case 3 -> draft.record(field() + choices.of(" < ", " >= ", " - ") + value());
            case 4 -> draft.record("((" + field() + " >> 1)" + choices.of(" - 9) / 2", " - 9) >> 1", " - 9) < 0"));
            case 5 -> draft.record("(uint)" + choices.of("bits", "packedBits[id]"));
            default ->
                draft.line(choices.of("packedBits[id] = bits;", "bits = packedBits[id];", "bits = (Bits)balance;"));
        }
    }
}
