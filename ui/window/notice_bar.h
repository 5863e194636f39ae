#pragma once

#include <QFrame>

namespace pricelot {

class Label;

/// A strip across the window for something that the user should know but need not answer.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    NoticeBar();

    /// Empty text hides the strip.
    void tell(const QString& text);

private:
    Label* text_;
};

} // namespace pricelot
