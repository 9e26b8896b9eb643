package io.walras.address;

import io.walras.tables.Setting;
import io.walras.tables.Settings;
import java.util.List;
import java.util.stream.DoubleStream;

/** A setting that is a number, whether or not it is typed. */
final class SettingCell extends InputCells {
    private final double number;

    SettingCell(String address, Setting setting, Settings settings) {
        super(address, setting.column(), List.of());
        number = settings.number(setting);
        add(settings.ownCell(setting), DoubleStream.of(number));
    }

    CellContent content() {
        return CellContent.of(number);
    }

    @Override
    public boolean overlaps(InputCells other) {
        return other.isSetting() && other.column().equals(column());
    }
}
