package org.imxicons.bench;

/** The program whose start a cold command is held against. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
