import { Button, ConfigProvider } from 'antd';
import { createElement, useState } from 'react';
import type { OnSave, ReactForm } from '../host.js';
import './ant-design.css';

export const hasOwnStyles = true;

// Ant Design's own blue and red are too pale for small text.
const theme = { token: { colorPrimary: '#0958d9', colorError: '#cf1322' } };

/** A modal that was open from the start would take the reader's focus. */
export const wrap = (Payment: ReactForm): ReactForm =>
  function Opener({ onSave }: { onSave: OnSave }) {
    const [isOpen, setOpen] = useState(false);
    const close = () => setOpen(false);
    return createElement(
      ConfigProvider,
      { theme },
      createElement(Button, { onClick: () => setOpen(true) }, 'Open the modal'),
      isOpen && createElement(Payment, { onSave: (values) => (close(), onSave(values)), onCancel: close }),
    );
  };
