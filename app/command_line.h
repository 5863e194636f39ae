#pragma once

#include "core/items/item_reader.h"
#include "core/lists/attributes.h"
#include "core/table/csv_style.h"

#include <QCommandLineParser>

#include <stdexcept>

namespace pricelot {

class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The flags that every command shares, and any of its own.
class CommandLine {
public:
    /// Which columns of a sheet are flags too.
    enum class Inputs { None, OfItems, OfStockList };

    /// `usage` is the synopsis after the program's name. A flag that takes one of a few words has "a|b|c" as
    /// its value's name, which gives it its help and its completion.
    CommandLine(QString usage, const QString& description, const QList<QCommandLineOption>& ownOptions,
                Inputs inputs = Inputs::OfItems);

    /// False if it has answered --help, --version or --complete, so that there is nothing more to do.
    bool parse(const QStringList& arguments);

    [[nodiscard]] bool has(const QString& flag) const;
    [[nodiscard]] std::optional<QString> value(const QString& flag) const;
    [[nodiscard]] QStringList values(const QString& flag) const { return parser_.values(flag); }
    /// The place of the flag's value among the allowed words.
    [[nodiscard]] std::optional<qsizetype> choice(const QString& flag, const QStringList& words) const;

    /// The same for words in the order of an enumeration.
    template <typename Enum>
    [[nodiscard]] std::optional<Enum> chosen(const QString& flag, const QStringList& words) const {
        if (const std::optional<qsizetype> place = choice(flag, words)) {
            return static_cast<Enum>(*place);
        }
        return std::nullopt;
    }

    /// Lets it take more than one word that is no flag.
    void allowSeveralWords() { takesSeveralWords_ = true; }
    [[nodiscard]] bool takesAttributes() const { return inputs_ == Inputs::OfStockList; }
    [[nodiscard]] QStringList words() const { return parser_.positionalArguments(); }
    /// For a command whose output is of another kind than this file. Throws `UsageError` if it would replace it.
    void protect(const QString& input) const;

    [[nodiscard]] std::optional<QString> inputPath() const;
    [[nodiscard]] QString outputPath() const { return value("output").value_or("-"); }
    [[nodiscard]] CsvStyle outputStyle() const;
    [[nodiscard]] FileOptions fileOptions() const;
    [[nodiscard]] std::vector<FillIn> fillIns() const;

private:
    void refuseClashingFiles() const;

    Inputs inputs_;
    bool takesSeveralWords_ = false;
    QString usage_;
    QList<QCommandLineOption> options_;
    QCommandLineParser parser_;
};

/// The two sides of "name=value", where the name is one of our columns.
struct Assignment {
    Field field;
    std::string value;
};

Assignment parseAssignment(const QString& flag, const QString& text);

/// The flag that fills in an attribute, without its dashes.
QString flagOf(Attribute attribute);

/// The values that an option may take.
QStringList wordsOf(Option option);

void printVersion();

} // namespace pricelot
