package io.walras.access;

/** What is typed to make an account. A blank name becomes the username. */
public record NewAccount(String username, String name, String password) {
    @Override
    public String toString() {
        return username;
    }
}
