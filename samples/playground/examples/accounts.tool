// A job script in TOOL: it starts at Run. Names after the ';' of a header are locals.
#const RATE 3

class Account { m_Owner; m_Balance; }
class Savings : Account { }

Account::Account(owner, balance)
{
  m_Owner = owner;
  m_Balance = balance;
  return this;
}

Account::EndYear() { }
Account::Show() { Echo(StringFormat("% has %", m_Owner, m_Balance)); }

Savings::Savings(owner, balance) { return Account*->Account(owner, balance); }
Savings::EndYear() { m_Balance += m_Balance * RATE / 100; }

Run(; accounts, year, i)
{
  accounts = Vector();
  VectorAddItem(accounts, new Account("Ada", 1000));
  VectorAddItem(accounts, new Savings("Bo", 1000));
  for (year = 1; year <= 2; year++)
  {
    for (i = 0; i < SizeOf(accounts); i++)
    {
      accounts[i]->EndYear();
      accounts[i]->Show();
    }
  }
}
