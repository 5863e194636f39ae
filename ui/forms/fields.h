#pragma once

#include <QLineEdit>

namespace pricelot {

/// A field whose text counts once Enter is pressed or the focus leaves. Esc takes typing back.
/// It never reports text that the user did not type, so a value shown rounded is not written back.
class TextField : public QLineEdit {
    Q_OBJECT

public:
    explicit TextField(const QString& name);

    /// Sets the text, unless the user is in the middle of typing.
    void display(const QString& text);
    void commit();
    [[nodiscard]] const QString& committedText() const { return displayed_; }
    void setFaulty(bool isFaulty);

    /// Commits the field that has the focus, as must happen before any command acts.
    static void commitFocused();

signals:
    void committed(const QString& text);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString displayed_;
    bool isFaulty_ = false;
};

/// For a number in the user's locale.
class NumberField : public TextField {
    Q_OBJECT

public:
    explicit NumberField(const QString& name, std::optional<double> value = std::nullopt);

    /// Empty if the text is not a number.
    [[nodiscard]] std::optional<double> number() const;
    void displayNumber(std::optional<double> value);
};

} // namespace pricelot
