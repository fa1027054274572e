package dev.atomport;

import java.util.List;
import java.util.Optional;

/**
 * What the host needs to know to use a port, under the source's names.
 *
 * @param groupSize x, y and z for a compute, task or mesh shader; empty otherwise
 * @param renames each identifier that the port spells differently
 */
public record Reflection(Stage stage, List<Integer> groupSize, List<Resource> resources, List<Rename> renames) {
    public Reflection {
        groupSize = List.copyOf(groupSize);
        resources = List.copyOf(resources);
        renames = List.copyOf(renames);
    }

    /**
     * One binding of the port.
     *
     * @param kind as a job names it: {@code storage-buffer}, {@code sampled-image} and so on; {@code buffer-reference} for
     *     what pointers lead to and {@code shader-record}, which have no binding
     * @param count 1, the length of a resource array, or 0 for an unbounded one
     * @param counterBinding the binding of its hidden counter in the same set, or -1
     * @param members a buffer's contents
     * @param register in an HLSL port, its register for Direct3D where that is not the one of its set and binding
     */
    public record Resource(
            String name,
            String kind,
            int set,
            int binding,
            int count,
            int counterBinding,
            List<Member> members,
            Optional<Register> register) {
        public Resource {
            members = List.copyOf(members);
        }

        public Resource(
                String name, String kind, int set, int binding, int count, int counterBinding, List<Member> members) {
            this(name, kind, set, binding, count, counterBinding, members, Optional.empty());
        }
    }

    /** {@code register(b3, space1)}. */
    public record Register(char registerClass, int number, int space) {}

    /**
     * A value in a buffer.
     *
     * @param type in HLSL's spelling
     * @param offset in bytes from the start of what holds it
     * @param stride in bytes between an array's elements or a matrix's stored vectors; 0 otherwise
     * @param members those of a struct, or of an array's struct
     */
    public record Member(String name, String type, int offset, int size, int stride, List<Member> members) {
        public Member {
            members = List.copyOf(members);
        }
    }

    /** An identifier of the source, and its spelling in the port. */
    public record Rename(String from, String to) {}
}
