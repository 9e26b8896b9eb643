package io.walras.ui.scenario.sheet;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.KeyboardModifier;
import com.microsoft.playwright.options.ScrollMode;
import io.walras.tables.Cell;
import io.walras.testing.Tab;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.List;
import java.util.UUID;

/** Works a sheet in the browser with the mouse and the keys, as a user does. Rows go by the ids that it shows. */
public record SheetDriver(Tab tab) {
    public static SheetDriver open(Tab tab, UUID scenario, String table) {
        tab.open("/" + ScenarioLinks.to(scenario, Cell.of(table)));
        return new SheetDriver(tab).saved();
    }

    public Page page() {
        return tab.page();
    }

    public Locator cell(String row, String column) {
        return page().locator("walras-sheet [data-row='" + row + "'] [data-column='" + column + "']");
    }

    /** The cells of a column that are in view, without the blank row at the end. */
    public Locator column(String column) {
        return page().locator("walras-sheet [role=row]:not(.new) [role=gridcell][data-column='" + column + "']");
    }

    public SheetDriver click(String row, String column) {
        cell(row, column).click(inPlace());
        return this;
    }

    public SheetDriver clickNewRow(String column) {
        page().locator("walras-sheet .new [data-column='" + column + "']")
                .last()
                .click(inPlace());
        return this;
    }

    public SheetDriver extendTo(String row, String column) {
        cell(row, column).click(inPlace().setModifiers(List.of(KeyboardModifier.SHIFT)));
        return this;
    }

    /** A tab in the text presses Tab, and a line end Enter. */
    public SheetDriver type(String text) {
        for (String part : text.split("(?<=\t)|(?=\t)", -1)) {
            if (part.equals("\t")) {
                press("Tab");
            } else {
                page().keyboard().type(part);
            }
        }
        return this;
    }

    public SheetDriver press(String keys) {
        page().keyboard().press(keys);
        return this;
    }

    public SheetDriver paste(String text) {
        page().evaluate("text => navigator.clipboard.writeText(text)", text);
        return press("ControlOrMeta+v");
    }

    /** Chooses from the menu that a button opens. */
    public SheetDriver choose(String button, String item) {
        tab.button(button).click();
        page().getByRole(
                        AriaRole.MENUITEM,
                        new Page.GetByRoleOptions().setName(item).setExact(true))
                .click();
        return this;
    }

    public SheetDriver saved() {
        page().waitForFunction(
                        "() => /^(Saved|Read-only)$/.test(document.querySelector('.w-sheet-status')?.textContent)");
        return this;
    }

    /** Waits until the column shows just these texts. */
    public SheetDriver shows(String column, String... texts) {
        assertThat(column(column)).hasText(texts);
        return saved();
    }

    /**
     * While something such as a fading dialog takes the click, Playwright would scroll the cell about and try again. The
     * sheet draws only the columns in view, in elements that it reuses, so that would end on another cell.
     */
    private static Locator.ClickOptions inPlace() {
        return new Locator.ClickOptions().setScroll(ScrollMode.NONE);
    }
}
