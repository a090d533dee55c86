//! The message catalogue: everything a user reads, in English and pt-BR, as methods of `Language`.
//! A message cannot be written without both texts, so a missing translation fails the build.

/// `say!(language, "English {name}", "Português {name}")`. Names can be bound first: `name = value;`.
macro_rules! say {
    ($language:expr, $($name:ident = $value:expr),+; $english:literal, $portuguese:literal) => {{
        $(let $name = $value;)+
        say!($language, $english, $portuguese)
    }};
    ($language:expr, $english:literal, $portuguese:literal) => {
        $crate::base::catalogue::in_reading_order(match $language {
            $crate::base::label::Language::English => format!($english),
            $crate::base::label::Language::Portuguese => format!($portuguese),
        })
    };
}

/// Defines `language.name()` for each `name => "English", "Português";`. A message may take arguments.
macro_rules! messages {
    ($($name:ident $(($($argument:ident: $type:ty),+))? => $english:literal, $portuguese:literal;)*) => {
        impl $crate::base::label::Language {
            $(messages!(@one $name $(($($argument: $type),+))? $english $portuguese);)*
        }
    };
    (@one $name:ident $english:literal $portuguese:literal) => {
        pub fn $name(self) -> &'static str {
            match self {
                Self::English => $english,
                Self::Portuguese => $portuguese,
            }
        }
    };
    (@one $name:ident ($($argument:ident: $type:ty),+) $english:literal $portuguese:literal) => {
        pub fn $name(self, $($argument: $type),+) -> String {
            say!(self, $english, $portuguese)
        }
    };
}

/// Defines `language.name(count)`, which gives "1 answer" or "2 answers".
macro_rules! counted {
    ($($name:ident => $one:literal, $many:literal, $um:literal, $muitos:literal;)*) => {
        impl $crate::base::label::Language {$(
            pub fn $name(self, count: usize) -> String {
                let (one, many) = match self {
                    Self::English => ($one, $many),
                    Self::Portuguese => ($um, $muitos),
                };
                format!("{} {}", self.count(count), if count == 1 { one } else { many })
            }
        )*}
    };
}

/// Removes the marks that turn the direction of text. A name from a file can hold one, and it would reverse the rest of
/// our own sentence.
pub fn in_reading_order(mut sentence: String) -> String {
    sentence.retain(|letter| !super::label::overrides_text_direction(letter));
    sentence
}
