package dev.atomport.internal.prove.trace;

/** What a proof may take for granted. A verdict names those that it used. */
public enum Assumption {
    NO_RACE("the source has no race"),
    IN_BOUNDS("the source's indices and byte offsets stay in bounds without wrapping"),
    ROBUST("the device has robust accesses"),
    WHOLE_WORDS("buffers of bytes end on a whole word"),
    PRECISION("the port lowers precision only where the source does"),
    CORNERS("the source does not rely on what only --exact guards"),
    DEFAULT_SIZES("specialization constants that give sizes keep their defaults"),
    GROUP_COUNT("the host supplies the number of groups"),
    FULL_SUBGROUPS("subgroups are filled in the order of the local index"),
    NO_BIAS("comparison samplers add no bias to the level"),
    HELPERS_FINISH("discarded fragments leave their loops");

    private final String text;

    Assumption(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
