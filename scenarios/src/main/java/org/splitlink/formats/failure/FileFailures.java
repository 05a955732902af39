package org.splitlink.formats.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the failure of a file operation into words. */
public final class FileFailures {
    private FileFailures() {}

    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, not a folder";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason == null || reason.isEmpty()) {
            return failure.getClass().getSimpleName();
        }
        if (reason.contains("No space left") || reason.contains("not enough space")) {
            return "the disk is full";
        }
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
