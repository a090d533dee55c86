//! The words for sending a link or a file.

// The link and its file
messages! {
    copy_link => "Copy the link", "Copiar o link";
    link_copy_failed =>
        "The browser refused to copy. Select the link and copy it by hand.",
        "O navegador não permitiu copiar. Selecione o link e copie-o manualmente.";
    download_file => "Download the file", "Baixar o arquivo";
    download_questionnaire => "Download the questionnaire", "Baixar o questionário";
    link_length(count: &str) => "The link has {count} characters.", "O link tem {count} caracteres.";
    mail_may_cut =>
        "Mail may cut a link of more than 2,000 characters. The file is safer.",
        "O e-mail pode cortar um link com mais de 2.000 caracteres. O arquivo é mais seguro.";
    too_long_for_link =>
        "This is too large for a link. Send the file.", "Isto é grande demais para um link. Envie o arquivo.";
    only_this_computer =>
        "Other people cannot open this link, because Bruma is running on this computer only. Send the file, or give \
         the address of a public copy of Bruma.",
        "Outras pessoas não conseguem abrir este link, porque o Bruma está rodando só neste computador. Envie o \
         arquivo ou informe o endereço de uma cópia pública do Bruma.";
}

// The public address, the short link and its QR code
messages! {
    public_address => "Public address of Bruma", "Endereço público do Bruma";
    public_address_text =>
        "The links that you send will lead there, instead of to this site.",
        "Os links que você enviar levarão a ele, e não a este site.";
    address_and_short_link => "Public address and short link", "Endereço público e link curto";
    short_link => "Short link", "Link curto";
    short_link_text(file: &str) =>
        "It works once you put the file {file} in the site's folder, beside index.html.",
        "Ele funciona depois que você puser o arquivo {file} na pasta do site, ao lado de index.html.";
    qr_code => "QR code", "Código QR";
    too_long_for_qr =>
        "The link is too long for a QR code. A short link has one.",
        "O link é longo demais para um código QR. O link curto tem um.";
}

// A link that has come in
messages! {
    link_field => "The link, or the message that holds it", "O link, ou a mensagem que o contém";
    open => "Open", "Abrir";
    cannot_open_link => "This link cannot be opened", "Não foi possível abrir este link";
}
