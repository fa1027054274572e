package dev.atomport.internal.tree;

/** For making one name out of others. */
public final class Spellings {
    private Spellings() {}

    public static String capitalised(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
