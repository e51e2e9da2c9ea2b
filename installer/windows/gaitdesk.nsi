; The installer. `build` gives it VERSION, and BUILD with the folder to pack and the list of what to remove.
; It installs for one user, without administrator rights. /S is silent, /AllUsers is for administrators, and /D=FOLDER
; comes last. It exits with 2 if it has changed nothing.
Target amd64-unicode
Name gaitdesk
OutFile "${BUILD}/gaitdesk-${VERSION}-windows-setup.exe"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define PROGRAM "$INSTDIR\gaitdesk-window.exe"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\gaitdesk"
!define MUI_ICON "../../resources/icon/gaitdesk.ico"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE Dutch

; The files that open in gaitdesk, as in ../linux/mime-types.xml.
!macro EachEnding ACTION
    !insertmacro ${ACTION} gaitdb
    !insertmacro ${ACTION} cwa
    !insertmacro ${ACTION} gt3x
    !insertmacro ${ACTION} c3d
    !insertmacro ${ACTION} n3d
    !insertmacro ${ACTION} trc
!macroend

; gaitdesk is offered under "Open with", and takes no ending from a program that has it.
!macro Associate ENDING
    WriteRegStr SHCTX "Software\Classes\.${ENDING}\OpenWithProgids" gaitdesk.file ""
    ReadRegStr $0 HKCR ".${ENDING}" ""
    ${If} $0 == ""
        WriteRegStr SHCTX "Software\Classes\.${ENDING}" "" gaitdesk.file
    ${EndIf}
!macroend

!macro Dissociate ENDING
    DeleteRegValue SHCTX "Software\Classes\.${ENDING}\OpenWithProgids" gaitdesk.file
    ReadRegStr $0 SHCTX "Software\Classes\.${ENDING}" ""
    ${If} $0 == gaitdesk.file
        DeleteRegValue SHCTX "Software\Classes\.${ENDING}" ""
    ${EndIf}
!macroend

; A library cannot be written while a program uses it. Going on would leave half of an installation.
!macro RequireClosed
    StrCpy $0 "$INSTDIR\Qt6Core.dll"
    ${If} ${FileExists} $0
        ClearErrors
        FileOpen $1 $0 a
        ${If} ${Errors}
            MessageBox MB_ICONSTOP "$(in_use)" /SD IDOK
            SetErrorLevel 2
            Quit
        ${EndIf}
        FileClose $1
    ${EndIf}
!macroend
LangString in_use ${LANG_ENGLISH} "Close gaitdesk and try again. If it is closed, ask an administrator."
LangString in_use ${LANG_GERMAN} "Schließen Sie gaitdesk und versuchen Sie es erneut. Ist es geschlossen, fragen Sie einen Administrator."
LangString in_use ${LANG_SPANISH} "Cierre gaitdesk y vuelva a intentarlo. Si ya está cerrado, consulte a un administrador."
LangString in_use ${LANG_FRENCH} "Fermez gaitdesk et réessayez. S’il est déjà fermé, adressez-vous à un administrateur."
LangString in_use ${LANG_DUTCH} "Sluit gaitdesk en probeer het opnieuw. Is het al gesloten, vraag het dan aan een beheerder."

Function .onInit
    StrCpy $1 "$LOCALAPPDATA\Programs\gaitdesk"
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 /AllUsers $0
    ${IfNot} ${Errors}
        SetShellVarContext all
        StrCpy $1 "$PROGRAMFILES64\gaitdesk"
    ${EndIf}
    ${If} $INSTDIR == ""
        ReadRegStr $INSTDIR SHCTX "${ENTRY}" InstallLocation
    ${EndIf}
    ${If} $INSTDIR == ""
        StrCpy $INSTDIR $1
    ${EndIf}
FunctionEnd

Section
    !insertmacro RequireClosed
    ${If} ${FileExists} "${PROGRAM}"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}
    SetOutPath $INSTDIR
    File /r "${BUILD}/gaitdesk/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\gaitdesk.lnk" "${PROGRAM}"

    WriteRegStr SHCTX "Software\Classes\gaitdesk.file\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr SHCTX "Software\Classes\gaitdesk.file\shell\open\command" "" '"${PROGRAM}" "%1"'
    !insertmacro EachEnding Associate
    ${RefreshShellIcons}

    WriteRegStr SHCTX "${ENTRY}" DisplayName gaitdesk
    WriteRegStr SHCTX "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr SHCTX "${ENTRY}" DisplayIcon "${PROGRAM}"
    WriteRegStr SHCTX "${ENTRY}" Publisher "The gaitdesk project"
    WriteRegStr SHCTX "${ENTRY}" InstallLocation $INSTDIR
    WriteRegStr SHCTX "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr SHCTX "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD SHCTX "${ENTRY}" NoModify 1
    WriteRegDWORD SHCTX "${ENTRY}" NoRepair 1
SectionEnd

; Databases and settings stay.
Section Uninstall
    !insertmacro RequireClosed
    ReadRegStr $0 HKLM "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
        SetShellVarContext all
    ${EndIf}
    !include "${BUILD}/remove.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
    Delete "$SMPROGRAMS\gaitdesk.lnk"
    !insertmacro EachEnding Dissociate
    DeleteRegKey SHCTX "Software\Classes\gaitdesk.file"
    DeleteRegKey SHCTX "${ENTRY}"
SectionEnd
