package org.splitlink.formats.text;

/** The version of splitlink, which every result carries. */
public final class Version {
    private Version() {}

    /** A constant costs no start-up time. A test holds it equal to the version in the pom. */
    public static String current() {
        return "1.1.0";
    }
}
