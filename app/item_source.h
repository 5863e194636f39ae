#pragma once

#include "app/command_line.h"
#include "app/input_files.h"
#include "core/table/sheet_error.h"

#include <QFileDevice>

namespace pricelot {

/// The items that a command line gives: a sheet, standard input, or the flags alone. Notices are told as they arise.
class ItemSource {
public:
    /// A command's own flags, and those with which it reads an item sheet.
    static QList<QCommandLineOption> optionsWith(QList<QCommandLineOption> ownOptions);

    /// `moreFillIns` rank after those of the flags. A flag that is `heldBack` adds its column, but leaves it empty.
    explicit ItemSource(const CommandLine& commandLine, const std::vector<FillIn>& moreFillIns = {},
                        std::span<const Parameter> heldBack = {});

    [[nodiscard]] const Layout& layout() const { return reader_ ? reader_->layout() : flagLayout_; }
    std::optional<ItemBatch> next();
    [[nodiscard]] double fractionRead() { return reader_ ? reader_->table().fractionRead() : 0; }

private:
    void readAhead();

    std::string name_;
    std::unique_ptr<QIODevice> file_;
    std::optional<ItemReader> reader_;
    Layout flagLayout_;
    std::optional<ItemBatch> ahead_; ///< Read before any output, so that most bad files leave none.
};

/// What the flags say of how to read a sheet. Choices of attributes are left to `listOptionsOf`.
ImportOptions importOptionsOf(const CommandLine& commandLine);

} // namespace pricelot
